using MdTemplates.Messages;

namespace MdTemplates.Conventions.Reading;

/// <summary>What the readers find: MDT520 to MDT539.</summary>
internal static class ReaderMessages
{
    public static Diagnostic TooDeep() =>
        new("MDT520", DiagnosticSeverity.Error, "The document is nested more deeply than the Markdown parser allows, so nothing was read. Flatten its lists, quotes or brackets.", SourceSpan.Top);

    public static Diagnostic BadFrontMatter(string cause, SourceSpan span) =>
        Warning("MDT521", $"The front matter was read as Markdown, because it is no valid YAML: {cause}.", span);

    public static Diagnostic RaggedRow(SourceSpan span, bool isShort) => new(
        "MDT522",
        DiagnosticSeverity.Info,
        isShort ? "The row has fewer cells than its header. The missing ones are read as empty." : "The row has more cells than its header. The others are named by their column's number.",
        span);

    public static Diagnostic BrokenTable(SourceSpan span) =>
        Warning("MDT523", "This looks like a table but was read as text. Put a header right above this line of dashes, with as many cells.", span);

    public static Diagnostic NoTable(int index) => Warning("MDT524", $"The document has no table at index {index}.", SourceSpan.Top);

    public static Diagnostic Misfit(string path, string reason, SourceSpan span) => Warning("MDT525", $"The cell for {path} was left out: {reason}.", span, path);

    public static Diagnostic NoMember(string column, Type type, SourceSpan span) =>
        Warning("MDT526", $"The column {Quote.Of(column.AsSpan())} was left out, because {type.Name} has no member to store it in.", span);

    public static Diagnostic NoColumn(string member, SourceSpan span) =>
        Warning("MDT527", $"The table has no column for {member}, which keeps its default. Add the column, or make the member nullable.", span, member);

    public static Diagnostic RowRefused(Type type, string cause, SourceSpan span) =>
        Warning("MDT528", $"The row was left out, because {type.Name} refuses it: {Quote.Of(cause.AsSpan())}.", span);

    public static Diagnostic UnknownDiagram(string word, SourceSpan span) =>
        Warning("MDT529", $"The diagram starts with {Quote.Of(word.AsSpan())}, which is no known Mermaid type.", span);

    public static Diagnostic UnreadStatement(string statement, SourceSpan span) =>
        Warning("MDT530", $"In the flowchart, {Quote.Of(statement.AsSpan())} could not be read, so nodes or edges may be missing.", span);

    public static Diagnostic ShortRow(SourceSpan span) =>
        Warning("MDT531", "The row has fewer cells than its header, so it may be cut off or its cells may be in the wrong columns. Write every cell.", span);

    private static Diagnostic Warning(string code, string message, SourceSpan span, string? path = null) => new(code, DiagnosticSeverity.Warning, message, span, path);
}
