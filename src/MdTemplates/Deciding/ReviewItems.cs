using System.Text.Json.Nodes;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Deciding;

/// <summary>Turns what a sync found into things to decide.</summary>
internal static class ReviewItems
{
    private const int MostTargets = 8;

    public static IEnumerable<ReviewItem> Of(Findings findings, string page) =>
        findings.Changes.Select(Of).Concat(Problems(findings, page).Select(each => Of(each.Id, each.Diagnostic, findings, page)));

    /// <summary>The warnings that are about no change. An id does not depend on its place, so it lasts while the page is edited elsewhere.</summary>
    public static IEnumerable<(string Id, Diagnostic Diagnostic)> Problems(Findings findings, string page) => findings.Diagnostics
        .Where(diagnostic => diagnostic is { Severity: not DiagnosticSeverity.Info, IsOfChange: false })
        .GroupBy(diagnostic => StableId.Of(diagnostic.Code, diagnostic.Message, TextAt(diagnostic.Span, page)))
        .SelectMany(alike => alike.Select((diagnostic, index) => (index == 0 ? alike.Key : $"{alike.Key}-{index}", diagnostic)));

    public static string Sentence(string reason) => $"{char.ToUpperInvariant(reason[0])}{reason[1..]}.";

    private static ReviewItem Of(Change change)
    {
        var isQuestion = change.IsHeld && IdentityMessages.IsQuestion(change.Evidence);
        var isScalar = change.Kind is ChangeKind.Modified or ChangeKind.Added && change is { NewValue: null or JsonValue, OldValue: null or JsonValue };
        var kind = isQuestion ? ReviewItemKind.Identity : change.IsClash ? ReviewItemKind.Clash : ReviewItemKind.Change;
        return new ReviewItem(change.Id, kind, change.Label, Sentence(change.Reason))
        {
            Code = change.Code,
            Span = change.Span,
            Change = change,
            IsOpen = change.IsHeld,
            Choices = isQuestion ? [DecisionKind.SameItem, DecisionKind.NewItem, DecisionKind.Drop]
                : isScalar ? [DecisionKind.Take, DecisionKind.Drop, DecisionKind.Write]
                : [DecisionKind.Take, DecisionKind.Drop],
        };
    }

    private static ReviewItem Of(string id, Diagnostic diagnostic, Findings findings, string page)
    {
        var text = TextAt(diagnostic.Span, page);
        var (kind, label) = diagnostic switch
        {
            { Code: DocumentMessages.StrayCode } => (ReviewItemKind.StrayText, "Text outside any field"),
            { Code: DocumentMessages.RewordedCode, Remedy: DecisionKind.Take } => (ReviewItemKind.RenamedColumn, "Renamed column"),
            _ => (ReviewItemKind.Problem, diagnostic.Line > 0 ? $"Line {diagnostic.Line}" : "The page"),
        };
        List<MoveTarget> targets = kind == ReviewItemKind.StrayText ? [.. Nearest(findings.TextFields, diagnostic.Span, isLine: !text.Contains('\n'))] : [];
        return new ReviewItem(id, kind, label, diagnostic.Message)
        {
            Code = diagnostic.Code,
            Span = diagnostic.Span,
            Text = text,
            IsOpen = true,
            Diagnostic = diagnostic,
            Targets = targets,
            Choices = kind == ReviewItemKind.RenamedColumn ? [DecisionKind.Take, DecisionKind.Drop]
                : targets.Count > 0 ? [DecisionKind.Drop, DecisionKind.MoveTo]
                : diagnostic.Remedy is { } remedy ? [remedy] : [],
        };
    }

    // A text of blocks is the likelier home, however many cells are nearer.
    private static IEnumerable<MoveTarget> Nearest(IEnumerable<TextField> fields, SourceSpan stray, bool isLine) => fields
        .Where(field => field.HoldsBlocks || isLine)
        .OrderBy(field => !field.HoldsBlocks)
        .ThenBy(field => field.Span.Start < stray.Start
            ? stray.Start - field.Span.Start - field.Span.Length
            : field.Span.Start - stray.Start - stray.Length + 1)
        .Select(field => field.Target).Distinct().Take(MostTargets);

    private static string TextAt(SourceSpan span, string page) => span.Start + span.Length <= page.Length ? page.Substring(span.Start, span.Length) : "";
}
