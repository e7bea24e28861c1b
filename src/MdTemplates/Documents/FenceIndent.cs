using Markdig.Syntax;

namespace MdTemplates.Documents;

/// <summary>What stands before the code on each line of a fence: the markers of its quotes, and then the fence's own indentation.</summary>
internal readonly record struct FenceIndent(int Quotes, int Width)
{
    private const int TabStop = 4;

    public static FenceIndent Of(FencedCodeBlock fence, string source)
    {
        var before = source.AsSpan(0, fence.Span.Start);
        var prefix = before[(before.LastIndexOfAny('\n', '\r') + 1)..].TrimStart('\uFEFF');
        return new FenceIndent(prefix.Count('>'), ColumnAfter(prefix) - Margin(prefix, prefix.LastIndexOf('>') + 1));
    }

    /// <summary>Where the code starts in a line, and how many spaces are left over from a tab that the indentation splits.</summary>
    public (int Start, int Spaces) CodeIn(ReadOnlySpan<char> line)
    {
        var start = 0;
        for (var quote = 0; quote < Quotes; quote++)
        {
            start += line[start..].IndexOf('>') + 1;
        }

        var (column, codeColumn) = (ColumnAfter(line[..start]), Margin(line, start) + Width);
        while (column < codeColumn && line[start..] is [' ' or '\t', ..])
        {
            column = Advance(column, line[start++]);
        }

        return (start, Math.Max(0, column - codeColumn));
    }

    // One column of white space after a quote's marker belongs to the marker.
    private static int Margin(ReadOnlySpan<char> line, int afterMarkers) =>
        ColumnAfter(line[..afterMarkers]) + (afterMarkers > 0 && line[afterMarkers..] is [' ' or '\t', ..] ? 1 : 0);

    private static int Advance(int column, char c) => c == '\t' ? column + TabStop - (column % TabStop) : column + 1;

    private static int ColumnAfter(ReadOnlySpan<char> text)
    {
        var column = 0;
        foreach (var c in text)
        {
            column = Advance(column, c);
        }

        return column;
    }
}
