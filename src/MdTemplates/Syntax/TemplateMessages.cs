namespace MdTemplates.Syntax;

/// <summary>What compiling and rendering find in a template of either syntax: MDT150 to MDT199.</summary>
internal static class TemplateMessages
{
    public static Diagnostic Unreadable(Node node) => new(
        "MDT150",
        DiagnosticSeverity.Warning,
        $"This {(node is LoopNode ? "loop" : "condition")} starts or ends in the middle of a Markdown block, so it renders but its text cannot be edited. Put a blank line before and after it.",
        node.Span);

    public static Diagnostic TooManyVariants(SourceSpan span) =>
        Error("MDT151", "Too many conditions change the shape of the same block. Give each a paragraph or a list item of its own.", span);

    public static Diagnostic NestedTooDeeply() =>
        Error("MDT152", "The template nests quotes, lists or brackets more deeply than Markdown can be parsed. Flatten it.", SourceSpan.Top);

    public static Diagnostic NoData() =>
        Error("MDT153", "No data was given, and the template has no front matter to use instead. Pass the data.", SourceSpan.Top);

    public static Diagnostic ComponentThrew(string name, Exception error, SourceSpan span) =>
        Error("MDT154", $"The component {name} failed to render: {error.Message}", span);

    private static Diagnostic Error(string code, string message, SourceSpan span) => new(code, DiagnosticSeverity.Error, message, span);

    public static Diagnostic HardSpace(SourceSpan span) =>
        new("MDT475", DiagnosticSeverity.Warning, "This is a non-breaking space, so the line is no heading, list item or front matter key. Replace it with an ordinary one, or write &nbsp; if you mean it.", span);
}
