namespace MdTemplates.Documents;

/// <summary>A reply that has the page inside a code fence, perhaps with remarks around it.</summary>
/// <param name="Inner">The page alone. All else is blanked rather than cut, so that every place stays true.</param>
/// <param name="Outside">The remarks before and after the fence, as offsets.</param>
/// <param name="IsClosed">False when the fence is never closed, as in a reply that was cut off.</param>
/// <param name="IsLabelled">The fence says that it holds Markdown.</param>
internal sealed record Wrapping(Document Inner, List<(int Start, int End)> Outside, bool IsClosed, bool IsLabelled)
{
    private const int MostBlocksBefore = 8;

    /// <summary>Null when the document cannot be such a reply.</summary>
    public static Wrapping? Find(Document reply)
    {
        var source = reply.Source;
        var fence = 0;
        for (var count = 0; fence < reply.Tokens.Length && reply[fence] != Token.Code && count < MostBlocksBefore; count++)
        {
            fence = reply.Node(fence).End;
        }

        if (fence == reply.Tokens.Length || reply[fence] != Token.Code || source[reply.Start(fence)] is not ('`' or '~')
            || reply.Slice(reply.Content(fence + 1)).ToString().ToUpperInvariant() is not (("" or "MD" or "MDX" or "MARKDOWN" or "GFM" or "TEXT" or "TXT") and var label))
        {
            return null;
        }

        // The page's own fences may be as long as the outer one, so the last line that could close it does.
        var open = reply.Start(fence);
        var start = reply.Start(reply.Mate(fence + 1));
        var marks = source.AsSpan(open, start - open).TrimStart(source[open]).Length is var info ? source[open..(start - info)] : "";
        var close = source.Length;
        do
        {
            close = source.LastIndexOf($"\n{marks}", close - 1, StringComparison.Ordinal);
        }
        while (close > start && !LineAt(source, close + 1).TrimStart(marks[0]).IsWhiteSpace());

        var isClosed = close >= start && Document.TryParse(source[start..close]) is not null && BlockReader.MissingCloser(source[start..close])?[0] is not ('`' or '~');
        var (end, after) = isClosed ? (close + 1, close + 1 + LineAt(source, close + 1).Length) : (source.Length, source.Length);
        var inner = Document.TryParse(string.Concat(source[..start].Select(c => c is '\n' or '\r' ? c : ' ')) + source[start..end], reply.Flavor);
        List<(int Start, int End)> outside = [Trimmed(source, 0, open), Trimmed(source, after, source.Length)];
        return inner is null ? null : new Wrapping(inner, outside.FindAll(part => part.Start < part.End), isClosed, label.StartsWith('M'));
    }

    private static ReadOnlySpan<char> LineAt(string source, int start) => source.AsSpan(start..(source.IndexOf('\n', start) is >= 0 and var end ? end : source.Length));

    private static (int, int) Trimmed(string source, int start, int end) =>
        (end - source.AsSpan(start..end).TrimStart("\uFEFF \t\r\n").Length, start + source.AsSpan(start..end).TrimEnd().Length);
}
