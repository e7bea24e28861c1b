namespace MdTemplates;

/// <summary>Turns offsets in a text into lines and columns.</summary>
internal sealed class LineMap(string text, string? file = null)
{
    private int[]? starts;

    public SourceSpan Span(int start, int end)
    {
        starts ??= FindStarts(text);
        var line = Array.BinarySearch(starts, start);
        line = line < 0 ? ~line - 1 : line;
        return new SourceSpan(start, Math.Max(0, end - start), line + 1, start - starts[line] + 1) { File = file };
    }

    private static int[] FindStarts(string text)
    {
        List<int> starts = [0];
        while (text.AsSpan(starts[^1]).IndexOfAny('\r', '\n') is >= 0 and var length)
        {
            var end = starts[^1] + length;
            starts.Add(end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1));
        }

        return [.. starts];
    }
}
