namespace MdTemplates.Syntax.Composition;

/// <summary>Removes the blank lines that only set a piece of a template off from its tags.</summary>
internal static class BlankEdges
{
    /// <summary>The start of the first line from <paramref name="start"/> on that is not blank, or else of the last line.</summary>
    public static int Skip(string text, int start) => start + text.AsSpan(start..^text.AsSpan(start).TrimStart(" \t\n").Length).LastIndexOf('\n') + 1;

    public static string TrimStart(string text) => text[Skip(text, 0)..];

    /// <summary>Without its last line break and the blank lines before that.</summary>
    public static string TrimEnd(string text) => text.IndexOf('\n', text.AsSpan().TrimEnd(" \t\n").Length) is >= 0 and var end ? text[..end] : text;

    /// <param name="nodes">No two texts are neighbours in them.</param>
    /// <param name="ending">What takes the place of the line breaks at the end, if there are any.</param>
    public static List<Node> Trim(IEnumerable<Node> nodes, string ending = "")
    {
        var trimmed = nodes.ToList();
        if (trimmed is [TextNode first, ..])
        {
            trimmed[0] = new TextNode(TrimStart(first.Text), first.Span);
        }

        if (trimmed is [.., TextNode last] && TrimEnd(last.Text) is var text && text != last.Text)
        {
            trimmed[^1] = new TextNode(text + ending, last.Span);
        }

        return trimmed.FindAll(node => node is not TextNode { Text: "" });
    }
}
