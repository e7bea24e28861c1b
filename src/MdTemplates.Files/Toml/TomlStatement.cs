namespace MdTemplates.Files.Toml;

/// <summary>A key with its value, or a table's header.</summary>
internal sealed class TomlStatement(int start, int end)
{
    public int Start => start;

    public int End => end;

    /// <summary>Its whole lines, from the first of the comments right above it. Between braces, just itself.</summary>
    public Range Lines { get; init; } = start..end;

    /// <summary>The blank lines, and the comments between them, that part it from the statement before.</summary>
    public string Gap { get; init; } = "";

    public string Indent { get; init; } = "";

    /// <summary>A statement on lines of its own, below one whose lines end at <paramref name="above"/>.</summary>
    public static TomlStatement OnLines(string text, int start, int end, int above)
    {
        int LineStart(int at) => text.AsSpan(0, at).LastIndexOf('\n') + 1;

        var top = LineStart(start);
        var indent = text[top..start];
        while (top > above && text.AsSpan(LineStart(top - 1)..top).TrimStart() is ['#', ..])
        {
            top = LineStart(top - 1);
        }

        return new TomlStatement(start, end) { Lines = top..(text.IndexOf('\n', end) + 1), Gap = text[above..top], Indent = indent };
    }
}
