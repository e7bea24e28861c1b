namespace MdTemplates.Files.Json;

/// <summary>The white space of a JSON text.</summary>
/// <param name="Indent">One level of indentation.</param>
/// <param name="LineEnd">What ends a line inside the value; empty if the value is on one line.</param>
/// <param name="Space">What follows a colon, and a comma within a line.</param>
/// <param name="Tail">What follows the value.</param>
internal sealed record JsonLayout(string Indent, string LineEnd, string Space, string Tail)
{
    public static JsonLayout Indented { get; } = new("  ", "\n", " ", "\n");

    public static JsonLayout OneLine { get; } = new("", "", "", "\n");

    /// <summary>An object on one line has spaces inside its braces.</summary>
    public bool PadsBraces { get; init; }
}
