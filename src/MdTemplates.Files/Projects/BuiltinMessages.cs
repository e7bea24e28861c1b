namespace MdTemplates.Files.Projects;

/// <summary>About copies of the built-in templates, and the projects that are started for them: MDT641 to MDT649.</summary>
internal static class BuiltinMessages
{
    public static FileException CopyExists(string file) =>
        FileMessages.New(641, file, "This file exists already, with another text, so nothing was copied. Give -o another folder.");

    public static Diagnostic HasPartials(string name) =>
        new("MDT642", DiagnosticSeverity.Info, $"This template has partials. For a working copy, run 'mdt template {name} -o DIR'.", default);
}
