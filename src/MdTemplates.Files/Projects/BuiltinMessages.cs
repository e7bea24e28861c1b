namespace MdTemplates.Files.Projects;

/// <summary>About copies of the built-in templates, and the projects that are started for them: MDT641 to MDT649.</summary>
internal static class BuiltinMessages
{
    public static FileException CopyExists(string file) =>
        FileMessages.New(641, file, "This file exists already, with another text, so nothing was copied. Give -o another folder.");

    public static Diagnostic HasPartials(string name) =>
        new("MDT642", DiagnosticSeverity.Info, $"This template has partials. For a working copy, run 'mdt template {name} -o DIR'.", default);

    public static FileException NothingFound() => FileMessages.New(643, ".",
        "Found no Helm chart, JSON Schema, OpenAPI file, CRD or action.yml to document, so nothing was written. 'mdt init' starts with a sample.");

    /// <param name="file">The schema file.</param>
    /// <param name="cause">The first fault.</param>
    /// <param name="culprit">The file that has the fault, if it may be another.</param>
    public static Problem LeftOut(string file, Diagnostic cause, string? culprit = null)
    {
        var place = culprit is not null && culprit != file ? $"{culprit}: " : cause is { Line: > 0, File: null } ? $"Line {cause.Line}: " : "";
        return new(file, [new Diagnostic("MDT644", DiagnosticSeverity.Warning, $"This file is left out of the project. {place}{cause.Message}", default)]);
    }

    public static FileException Unnameable(string file) =>
        FileMessages.New(644, file, "Its path has a star, a brace, a colon or a backslash, which mdt.yaml would read as something else.");
}
