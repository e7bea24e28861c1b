using MdTemplates.Binding;
using MdTemplates.Documents;
using MdTemplates.Messages;

namespace MdTemplates.Merging;

/// <summary>Puts what a sync or an extraction found into the form that callers see.</summary>
internal static class Report
{
    public static Findings Of(Workspace work, Placement placement, List<Change> changes)
    {
        var document = work.Document;
        var found = work.Fields.Where(field => field.Draft.IsIn(work.Root)).Select(field => field with { Evidence = EvidenceFor(field.Draft, field.Evidence) }).ToList();
        FieldReading Describe((Draft Draft, TokenRange Tokens, Evidence Evidence) field) =>
            new(placement.PathOf(field.Draft), document.SpanOf(field.Tokens), field.Evidence.Confidence, field.Evidence.Reason);

        if (work.Original is null)
        {
            var doubtful = found.Where(field => field.Evidence.Holds && field.Evidence != Evidence.NotInData).OrderBy(field => field.Tokens.Start).DistinctBy(field => field.Draft);
            work.Diagnostics.AddRange(doubtful.Select(field => DocumentMessages.Doubtful(placement.PathOf(field.Draft), field.Evidence, document.SpanOf(field.Tokens))));
        }

        var missing = work.Missing.FindAll(slot => slot.Draft.IsIn(work.Root));
        work.Diagnostics.AddRange(missing.GroupBy(slot => slot.Node).Select(slots =>
            DocumentMessages.MissingSlot(document.SpanOf(slots.First().Place), placement.PathOf(slots.First().Draft), slots.Count() - 1)));
        var isChanged = changes.Exists(change => !change.IsHeld);
        List<string> unmatched = [.. missing.Select(slot => placement.PathOf(slot.Draft)).Distinct()];
        return new Findings(
            new LazyList<FieldReading>(() => [.. found.OrderBy(field => field.Tokens.Start).Select(Describe)]),
            unmatched,
            [.. changes.OrderBy(change => change.Span.Start)],
            [.. work.Diagnostics.Where(diagnostic => isChanged || diagnostic.Code != DocumentMessages.StaleCode).Distinct().OrderBy(diagnostic => diagnostic.Span.Start)])
        {
            KnownConfidence = found.Count == 0 ? null : found.Sum(field => field.Evidence.Confidence) / (found.Count + unmatched.Count),
        };
    }

    private static Evidence EvidenceFor(Draft draft, Evidence own) => draft.HasEdits ? own.And(draft.Value?.Evidence).And(IdentityOf(draft)) : own;

    private static Evidence IdentityOf(Draft draft) => draft.Identity.And(draft.Parent is null ? null : IdentityOf(draft.Parent));
}
