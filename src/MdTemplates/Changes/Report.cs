using MdTemplates.Matching;
using MdTemplates.Messages;

namespace MdTemplates.Changes;

/// <summary>Puts what a sync or an extraction found into the form that callers see.</summary>
internal static class Report
{
    public static Findings Of(Workspace work, List<Change> changes)
    {
        var document = work.Document;
        List<FieldReading> fields = [];
        HashSet<Draft> told = [];
        foreach (var (draft, tokens, own) in work.Fields.Where(field => field.Draft.IsIn(work.Root)).OrderBy(field => field.Tokens.Start))
        {
            var evidence = draft.HasEdits ? own.And(draft.Value?.Evidence).And(IdentityOf(draft)) : own;
            fields.Add(new FieldReading(draft.Path, document.SpanOf(tokens), evidence.Confidence, evidence.Reason));
            if (work.Original is null && evidence is { Holds: true } && evidence != Evidence.NotInData && told.Add(draft))
            {
                work.Diagnostics.Add(DocumentMessages.Doubtful(draft.Path, evidence, fields[^1].Span));
            }
        }

        var missing = work.Missing.FindAll(slot => slot.Draft.IsIn(work.Root));
        work.Diagnostics.AddRange(missing.GroupBy(slot => slot.Node).Select(slots =>
            DocumentMessages.MissingSlot(document.SpanOf(slots.First().Place), slots.First().Draft.Path, slots.Count() - 1)));
        var isChanged = changes.Exists(change => !change.IsHeld);
        return new Findings(
            fields,
            [.. missing.Select(slot => slot.Draft.Path).Distinct()],
            [.. changes.OrderBy(change => change.Span.Start)],
            [.. work.Diagnostics.Where(diagnostic => isChanged || diagnostic.Code != DocumentMessages.StaleCode).Distinct().OrderBy(diagnostic => diagnostic.Span.Start)]);
    }

    private static Evidence IdentityOf(Draft draft) => draft.Identity.And(draft.Parent is null ? null : IdentityOf(draft.Parent));
}
