using MdTemplates.Documents;

namespace MdTemplates.Messages;

/// <summary>What reading a document finds: MDT201 to MDT299. The codes of held changes, from MDT301, are in <see cref="Evidence"/>.</summary>
internal static class DocumentMessages
{
    public const string ComputedEditedCode = "MDT207";
    public const string StrayCode = "MDT201";
    public const string RewordedCode = "MDT204";
    public const string ReadOnlyCode = "MDT217";
    public const string StaleCode = "MDT211";
    public const string CannotRenderCode = "MDT215";

    /// <summary>Whether a diagnostic with this code points at text that no slot took.</summary>
    public static bool IsUnplacedText(string code) => code is "MDT201" or "MDT204" or "MDT212";

    public static Diagnostic Stray(Document document, TokenRange tokens) => Stray(document, document.SpanOf(tokens));

    public static Diagnostic Stray(Document document, SourceSpan span) =>
        Warning("MDT201", $"Found {Text(document, span)}, which belongs to no slot of the template and is not stored. Move it into a field's text, or delete it.", span);

    public static Diagnostic MissingText(Document document, TokenRange place, string sample) =>
        Warning("MDT202", $"Expected the template's {Quote.Of(sample.AsSpan())} here, but it is missing. Put it back.", document.SpanOf(place));

    public static Diagnostic MissingSlot(SourceSpan span, string path, int more) =>
        Warning("MDT203", $"The document has no place for {path}{(more > 0 ? $" (and {more} more like it)" : "")}; any old value is kept. Restore that part, and leave it empty to clear the value.", span, path);

    public static Diagnostic Reworded(Document document, TokenRange tokens, string sample) =>
        Warning("MDT204", $"Found {Text(document, document.SpanOf(tokens))} where the template has {Quote.Of(sample.AsSpan())}. Fixed text is not stored: restore it, or change the template.", document.SpanOf(tokens));

    public static Diagnostic MovedSection(Document document, TokenRange heading) =>
        Warning("MDT205", $"The section {Text(document, document.SpanOf(heading))} is not where the template has it. It was read, but the order of sections is not stored: move it back, or change the template.", document.SpanOf(heading));

    public static Diagnostic ComputedEdited(Document document, TokenRange tokens, string expected) =>
        Warning(ComputedEditedCode, $"Found {Text(document, document.SpanOf(tokens))}, but the template computes {Quote.Of(expected.AsSpan())} here. Computed text is not stored: edit the data that it comes from.", document.SpanOf(tokens));

    public static Diagnostic NotInFormat(Document document, TokenRange tokens, string expected, string path) => Warning(
        ComputedEditedCode,
        $"Found {Text(document, document.SpanOf(tokens))}, which is not {expected}. The data is kept as it was: correct the text.",
        document.SpanOf(tokens),
        path);

    public static Diagnostic ReadOnlyEdited(Document document, TokenRange tokens, string expected) => Warning(
        ReadOnlyCode,
        $"Found {Text(document, document.SpanOf(tokens))} in the place of {Quote.Of(expected.AsSpan())}, which is read-only. "
            + "Restore it, or change it in the data.",
        document.SpanOf(tokens));

    public static Diagnostic FixedList(Document document, TokenRange tokens) => Warning(
        ReadOnlyCode,
        "An item was added to this list or removed from it, and its items are read-only. Restore them, or change them in the data. "
            + "A new heading in a text counts as an item if the items start with such headings.",
        document.SpanOf(tokens));

    public static Diagnostic Unrelated(Document document) =>
        Warning("MDT208", $"{(document.Tokens.Length == 0 ? "The document is empty" : "The document has none of the template's structure")}. Check that it is the whole page, rendered from this template.", document.Lines.Span(0, 0));

    public static Diagnostic NotInData(Document document, TokenRange tokens, string? path = null) =>
        Warning("MDT209", $"The document has {Text(document, document.SpanOf(tokens))} here, but no data that can be read from it renders that way. Undo this edit, or make it in the data.", document.SpanOf(tokens), path);

    public static Diagnostic Unwrapped(Document reply, SourceSpan span, bool losesContent) => new(
        "MDT210",
        losesContent ? DiagnosticSeverity.Warning : DiagnosticSeverity.Info,
        $"The page was read from inside a code fence; {Text(reply, span)} stands outside it and is not stored.{(losesContent ? " That text is part of the page: move it inside." : "")}",
        span);

    public static Diagnostic Stale(Document document, TokenRange tokens, string? path) =>
        new(StaleCode, DiagnosticSeverity.Info, "This text was not edited, but an edit elsewhere changes it. Render the page again to see that.", document.SpanOf(tokens), path);

    public static Diagnostic ExtraColumn(Document document, TokenRange cell) =>
        Warning("MDT212", $"The column {Text(document, document.SpanOf(cell))} is not in the template, so its cells are not stored. Delete it, or add it to the template.", document.SpanOf(cell));

    public static Diagnostic NestedTooDeeply() =>
        new("MDT213", DiagnosticSeverity.Error, "The document nests quotes, lists or brackets more deeply than Markdown can be parsed (about 60 levels). Flatten it.", SourceSpan.Top);

    public static Diagnostic ComponentFailed(string name, string cause, SourceSpan span) =>
        Warning("MDT214", $"The component {name} {cause}. Its data is kept as it was.", span);

    public static Diagnostic CannotRender(Diagnostic cause) =>
        Warning(CannotRenderCode, $"The template cannot render the data that this document gives (template line {cause.Line}): {cause.Message}", SourceSpan.Top);

    public static Diagnostic Respelled(SourceSpan span, string path) => new(
        "MDT216",
        DiagnosticSeverity.Info,
        "This value is only spelled differently, so the data keeps its own spelling. To store the page's, sync it as edited by hand (--edited-by hand).",
        span,
        path);

    public static Diagnostic Held(Change change, Evidence evidence)
    {
        var values = change.IsClash && Quote.Differing(change.BaseValue, change.OldValue, change.NewValue) is [var was, var current, var edited]
            ? $": it was {was}, the data has {current} and the document has {edited}"
            : "";
        var message = $"The change to {Name(change.Path)} is held because {evidence.Reason}{values}. {evidence.Advice}";
        return Warning(evidence.Code!, message, change.Span, change.Path) with { IsOfChange = true };
    }

    public static Diagnostic Doubtful(string path, Evidence evidence, SourceSpan span) =>
        Warning(evidence.Code!, $"The value of {Name(path)} {(evidence.IsDamage ? "is left out" : "is in doubt")} because {evidence.Reason}. Check the document there.", span, path);

    private static string Name(string path) => path.Length == 0 ? "the data" : path;

    private static string Text(Document document, SourceSpan span) => span.Length == 0 ? "nothing" : Quote.Of(document.Source.AsSpan(span.Start, span.Length));

    private static Diagnostic Warning(string code, string message, SourceSpan span, string? path = null) => new(code, DiagnosticSeverity.Warning, message, span, path);
}
