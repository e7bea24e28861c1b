namespace MdTemplates.Messages;

/// <summary>The faults of partials, layouts, sections and registered functions, in either syntax: MDT160 to MDT169.</summary>
internal static class CompositionMessages
{
    public static Diagnostic NoLoader(string path, SourceSpan span) =>
        Error(160, span, $"'{path}' cannot be read, because this template was given as text and has no folder. Load it from a file, or set TemplateOptions.Loader.");

    public static Diagnostic Outside(string path, SourceSpan span) =>
        Error(161, span, $"'{path}' is not a file inside the template's folder. Move the file there, and write a relative path such as './parts/header'.");

    public static Diagnostic Missing(string path, SourceSpan span) =>
        Error(162, span, $"There is no file '{path}' in the template's folder. Check the path, which starts from the file that names it and includes the extension.");

    public static Diagnostic Unreadable(string path, string cause, SourceSpan span) => Error(162, span, $"'{path}' cannot be read. {cause}");

    public static Diagnostic OtherSyntax(string path, SourceSpan span) =>
        Error(162, span, $"'{path}' is in the other template syntax. Write a template and its partials in the same one.");

    public static Diagnostic Cycle(IEnumerable<string> chain, SourceSpan span) =>
        Error(163, span,
        $"A file always includes itself: {string.Join(" -> ", chain)}. Remove one of these uses, or put it in a loop or under a condition.");

    public static Diagnostic TooDeep(int limit, SourceSpan span) =>
        Error(164, span, $"Partials, children and constants nest too deeply here; the limit is {limit} levels. Use fewer levels.");

    public static Diagnostic FrontMatter(string path, SourceSpan span) =>
        Error(165, span, $"'{path}' writes front matter, which a page has only once, at its top. Keep it in the template or in its layout alone.");

    public static Diagnostic ChildrenUnused(string path, SourceSpan span) =>
        Error(166, span, $"'{path}' is given content but never shows it. Add {{children}} to it, or {{{{ children }}}} in Scriban.");

    public static Diagnostic RepeatedSection(string name, SourceSpan span) =>
        Error(167, span, $"There is already a section '{name}'. Rename one of them.");

    public static Diagnostic UnnamedSection(SourceSpan span) => Error(167, span, "This section has no name. Write one after the marker.");

    public static Diagnostic NestedSection(SourceSpan span) =>
        Error(167, span, "A section cannot start inside a loop, a condition or another block. Move the comment to the template's top level.");

    public static Diagnostic UnknownSection(string name, IReadOnlyList<string> known) => Error(168, SourceSpan.Top,
        $"The template has no section '{name}'. " + (known.Count == 0 ? "Start one with a comment that says 'section: name'." : $"It has {string.Join(", ", known.Select(each => $"'{each}'"))}."));

    /// <summary>A sentence to follow the fault of an unknown function, if a host could have one of that name.</summary>
    public static string HostHint(string name) => TemplateFunction.IsName(name)
        ? $" If the template's usual host has it, use --pass-through {name}, 'passThrough' in mdt.yaml or a batch, or TemplateFunction.PassThrough."
        : "";

    public static Diagnostic FunctionThrew(string name, Exception error, SourceSpan span) => Error(169, span, $"The function {name} failed: {error.Message}");

    /// <summary>The counterpart of a component's failure to read, and so with its code.</summary>
    public static Diagnostic InverseFailed(string name, string cause, SourceSpan span) =>
        new("MDT214", DiagnosticSeverity.Warning, $"The function {name} {cause}. Its data is kept as it was.", span);

    private static Diagnostic Error(int number, SourceSpan span, string message) => new($"MDT{number}", DiagnosticSeverity.Error, message, span);
}
