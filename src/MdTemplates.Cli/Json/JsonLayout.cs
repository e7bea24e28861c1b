namespace MdTemplates.Cli.Json;

/// <summary>The white space of a JSON text.</summary>
/// <param name="Indent">One level of indentation.</param>
/// <param name="LineEnd">What ends a line inside the value; empty if the value is on one line.</param>
/// <param name="Space">What follows a colon, and a comma within a line.</param>
/// <param name="Tail">What follows the value.</param>
internal sealed record JsonLayout(string Indent, string LineEnd, string Space, string Tail)
{
    private const string WhiteSpace = " \t\r\n";

    public static JsonLayout Indented { get; } = new("  ", "\n", " ", "\n");

    public static JsonLayout OneLine { get; } = new("", "", "", "\n");

    /// <summary>The layout that a valid JSON text shows in its first lines.</summary>
    public static JsonLayout Of(string text)
    {
        var tail = text[text.AsSpan().TrimEnd(WhiteSpace).Length..];
        var value = text.AsSpan().Trim(WhiteSpace);
        var colon = value.IndexOf("\":");
        var separator = colon >= 0 ? colon + 1 : value.IndexOf(',');
        var space = separator < 0 || char.IsWhiteSpace(value[separator + 1]) ? " " : "";
        var end = value.IndexOfAny('\r', '\n');
        if (end < 0)
            return new JsonLayout("", "", space, tail);

        var lineEnd = value[end..].StartsWith("\r\n") ? "\r\n" : value[end].ToString();
        var gap = value[end..^value[end..].TrimStart(WhiteSpace).Length];
        return new JsonLayout(gap[(gap.LastIndexOfAny('\r', '\n') + 1)..].ToString(), lineEnd, space, tail);
    }
}
