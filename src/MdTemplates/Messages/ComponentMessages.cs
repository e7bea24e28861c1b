using MdTemplates.Documents;

namespace MdTemplates.Messages;

/// <summary>Faults in the use of a built-in component.</summary>
internal static class ComponentMessages
{
    public static Diagnostic UnknownAttribute(string name, string attribute, string[] known, SourceSpan span) =>
        Error("MDT118", $"<{name}> has no attribute '{attribute}'; it takes {string.Join(", ", known[..^1])} and {known[^1]}. Remove or rename it.", span);

    public static Diagnostic AttributeOfOtherFormat(string name, string attribute, string format, SourceSpan span) =>
        Error("MDT118", $"<{name}> takes '{attribute}' only as a {format}. Write format=\"{format}\", or remove the attribute.", span);

    public static Diagnostic MissingAttribute(string name, string attribute, string example, SourceSpan span) =>
        Error("MDT119", $"<{name}> lacks the attribute '{attribute}'. Add it, as in {example}.", span);

    public static Diagnostic BadAttribute(string name, string attribute, string expected, SourceSpan span) =>
        Error("MDT120", $"<{name}> cannot use this value of '{attribute}'. Give it {expected}.", span);

    public static Diagnostic Contradiction(string name, string first, string second, SourceSpan span) =>
        Error("MDT170", $"<{name}> has '{first}' and '{second}', which contradict each other. Remove one.", span);

    public static Diagnostic LimitOfReversed(string name, SourceSpan span) =>
        Error("MDT171", $"<{name}> cannot limit a reversed list. Remove 'limit', and cut the list with .slice(…).", span);

    public static Diagnostic WhichTable(Document document) => new(
        "MDT172",
        DiagnosticSeverity.Warning,
        "More than one table could be the one whose columns the template leaves open. Name its columns in the template, or put a heading on each side of it.",
        document.SpanOf(document.Node(Math.Max(0, document.Tokens.IndexOf(Token.Header)))));

    public static Diagnostic ChildrenNotShown(string name, SourceSpan span) => new(
        "MDT173",
        DiagnosticSeverity.Warning,
        $"<{name}> shows a list of entities in the place of its children. Write <{name} />, or import or register it if it should show them. "
            + "To write a tag of your site's own, put it in a string, as in {'<Badge />'}.",
        span);

    private static Diagnostic Error(string code, string message, SourceSpan span) => new(code, DiagnosticSeverity.Error, message, span);
}
