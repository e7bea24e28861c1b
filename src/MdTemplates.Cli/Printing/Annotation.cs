namespace MdTemplates.Cli.Printing;

/// <summary>A workflow command of GitHub Actions that marks a place in a file. It is one line, whatever its texts hold.</summary>
internal static class Annotation
{
    public static string Of(DiagnosticSeverity severity, string? file, SourceSpan span, string title, string message)
    {
        var level = severity switch { DiagnosticSeverity.Error => "error", DiagnosticSeverity.Warning => "warning", _ => "notice" };
        var place = file is null ? "" : span.Line > 0 ? $"file={Property(file)},line={span.Line},col={span.Column}," : $"file={Property(file)},";
        return $"::{level} {place}title={Property(title)}::{Data(message)}\n";
    }

    // SafeText has spelled out each carriage return.
    private static string Data(string text) => SafeText.Lines(text).Replace("%", "%25").Replace("\n", "%0A");

    private static string Property(string text) => Data(text).Replace(":", "%3A").Replace(",", "%2C");
}
