namespace MdTemplates.Files.Projects.Watching;

/// <summary>What a watch says about itself.</summary>
internal static class WatchMessages
{
    public static Diagnostic Polling(string cause) => new(
        "MDT468",
        DiagnosticSeverity.Warning,
        $"The system cannot report changes here, so the watch polls the project's files, which is slower. The cause: {cause}",
        default);
}
