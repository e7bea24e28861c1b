using MdTemplates.Alignment;
using MdTemplates.Binding;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Rendering;

namespace MdTemplates.Merging;

/// <summary>Puts what a sync or an extraction found into the form that callers see.</summary>
internal static class Report
{
    /// <summary>For a page that was read by its changed windows. Few callers want each field's place, so those are found on demand.</summary>
    public static Findings Of(ChangedPage page, Draft root, Judge judge)
    {
        FieldReading Describe((Draft Draft, Written Written) field)
        {
            var evidence = field.Draft.EvidenceFor(Evidence.Exact);
            return new FieldReading(field.Draft.Path, page.SpanOf(field.Written), evidence.Confidence, evidence.Reason);
        }

        bool HasRespelled(Trace item) => item.Entries.Any(written => page.Respelled.Contains(written) || written.Items.Any(HasRespelled));
        var respelled = page.Respelled.Count == 0
            ? [] : TraceFields.Of(page.Original, root, HasRespelled).Where(field => page.Respelled.Contains(field.Written));
        var notes = respelled.Select(field => DocumentMessages.Respelled(page.SpanOf(field.Written), field.Draft.Path));
        var fields = new LazyList<FieldReading>(() => [.. TraceFields.Of(page.Original, root, _ => true).Select(Describe)]);
        return new Findings(
            fields, [], [.. judge.Changes.OrderBy(change => change.Span.Start)], [.. judge.Diagnostics.Concat(notes).OrderBy(each => each.Span.Start)])
        {
            EditedBy = page.EditedBy,
        };
    }

    /// <summary>For a page that was read whole. An extraction has no judge.</summary>
    public static Findings Of(Workspace work, Placement placement, Judge? judge)
    {
        var changes = judge?.Changes ?? [];
        work.Diagnostics.AddRange(judge?.Diagnostics ?? []);
        work.Diagnostics.AddRange(work.Respelled.Where(value => !value.Draft.HasEdits && value.Draft.IsIn(work.Root))
            .Select(value => DocumentMessages.Respelled(work.Document.SpanOf(value.Tokens), placement.PathOf(value.Draft))));
        var document = work.Document;
        var found = work.Fields.Where(field => field.Draft.IsIn(work.Root)).Select(field => field with { Evidence = field.Draft.EvidenceFor(field.Evidence) })
            .ToList();
        FieldReading Describe((Draft Draft, TokenRange Tokens, Evidence Evidence) field) =>
            new(placement.PathOf(field.Draft), document.SpanOf(field.Tokens), field.Evidence.Confidence, field.Evidence.Reason);

        if (work.Original is null)
        {
            var doubtful = found.Where(field => field.Evidence.Holds && field.Evidence != Evidence.NotInData).OrderBy(field => field.Tokens.Start)
                .DistinctBy(field => field.Draft);
            work.Diagnostics.AddRange(
                doubtful.Select(field => DocumentMessages.Doubtful(placement.PathOf(field.Draft), field.Evidence, document.SpanOf(field.Tokens))));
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
            [.. work.Diagnostics.Where(diagnostic => isChanged || diagnostic.Code != DocumentMessages.StaleCode).Distinct()
                .OrderBy(diagnostic => diagnostic.Span.Start)])
        {
            EditedBy = work.Match.Alignment?.EditedBy ?? EditedBy.Hand,
            TextFields = new LazyList<TextField>(() => StrayText.FieldsOf(work)),
            KnownConfidence = found.Count == 0 ? null : found.Sum(field => field.Evidence.Confidence) / (found.Count + unmatched.Count),
        };
    }
}
