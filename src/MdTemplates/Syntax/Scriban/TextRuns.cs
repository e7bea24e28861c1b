namespace MdTemplates.Syntax.Scriban;

/// <summary>Keeps fixed text in one piece, however comments and literals divided it.</summary>
internal static class TextRuns
{
    /// <summary>The nodes, with neighbouring texts joined and empty ones dropped.</summary>
    public static List<Node> Merge(IEnumerable<Node> nodes)
    {
        List<Node> merged = [];
        List<TextNode> run = [];
        foreach (var node in nodes)
        {
            if (node is not TextNode text)
            {
                EndRun();
                merged.Add(node);
            }
            else if (text.Text.Length > 0)
            {
                run.Add(text);
            }
        }

        EndRun();
        return merged;

        void EndRun()
        {
            if (run is [var first, ..])
            {
                var last = run.Last(text => text.Span.File == first.Span.File);
                var length = Math.Max(first.Span.Length, last.Span.Start + last.Span.Length - first.Span.Start);
                merged.Add(run.Count == 1 ? first : new TextNode(string.Concat(run.Select(text => text.Text)), first.Span with { Length = length }));
                run.Clear();
            }
        }
    }
}
