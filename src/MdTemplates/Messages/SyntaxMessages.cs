namespace MdTemplates.Messages;

/// <summary>The faults of a template's front matter, its MDX syntax and its components: MDT101 to MDT129.</summary>
internal static class SyntaxMessages
{
    public static Diagnostic BadFrontMatter(string cause, SourceSpan span) =>
        Error("MDT101", $"The front matter is not valid YAML: {cause}. Correct it, or put the value in quotes if it is text.", span);

    public static Diagnostic FrontMatterIsText(SourceSpan span) =>
        Error("MDT102", "The front matter holds a single value; expected lines such as 'title: Hello'. To start the page with a rule, write *** instead of ---.", span);

    private static Diagnostic Error(string code, string message, SourceSpan span) => new(code, DiagnosticSeverity.Error, message, span);
}
