using System.Text;
using System.Text.Json.Nodes;
using MdTemplates.Cli.Json;
using MdTemplates.Files;
using MdTemplates.Files.Json;

namespace MdTemplates.Cli.Printing;

/// <summary>Sends results to standard output and diagnostics to standard error, in UTF-8 whatever the locale.</summary>
internal sealed class Printer(ToolConsole console)
{
    public Palette Palette { get; } = new(console.UsesColour);

    /// <summary>Prints text in which all that came from a user has passed through <see cref="SafeText"/>.</summary>
    public void Output(string text)
    {
        try
        {
            Write(console.Output, text);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw FileMessages.Unwritable("<stdout>", exception.Message);
        }
    }

    /// <summary>A file or a pipe gets the document as it is; only a terminal needs protecting.</summary>
    public void Markdown(string markdown) => Output(console.OutputIsTerminal ? SafeText.Lines(markdown) : markdown);

    public void Json(JsonNode? node) => Output(JsonPrinter.Print(node, JsonLayout.Indented));

    public void Diagnostics(string source, IEnumerable<Diagnostic> diagnostics)
    {
        var lines = diagnostics.Select(diagnostic =>
            SafeText.Line($"{Wording.Place(FileOf(diagnostic, source), diagnostic.Span)}: {ResultJson.Name(diagnostic.Severity)} {diagnostic.Code}: {diagnostic.Message}") + "\n");
        try
        {
            Write(console.Error, string.Concat(lines));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to report this, and the exit code still tells the outcome.
        }
    }

    /// <summary>The partial that a diagnostic is in, beside the template; else the source itself.</summary>
    public static string FileOf(Diagnostic diagnostic, string source) => diagnostic.File is null ? source : Path.Join(Path.GetDirectoryName(source), diagnostic.File);

    private static void Write(Stream stream, string text)
    {
        stream.Write(Encoding.UTF8.GetBytes(text));
        stream.Flush();
    }
}
