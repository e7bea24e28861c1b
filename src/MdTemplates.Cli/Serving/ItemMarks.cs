using MdTemplates.Cli.Html;

namespace MdTemplates.Cli.Serving;

/// <summary>Where an item is marked in its page.</summary>
internal static class ItemMarks
{
    /// <summary>Of a long text only the changed blocks, where the page spells them as the data will; otherwise its whole place.</summary>
    public static List<PageMark> Of(ReviewItem item, string page)
    {
        var (start, end) = (Math.Min(item.Span.Start, page.Length), Math.Min(item.Span.Start + item.Span.Length, page.Length));
        List<PageMark> whole = [new(start, end - start, item.Id)], parts = [];
        foreach (var part in item.Change?.Parts ?? [])
        {
            var block = part.NewText.Trim();
            var at = page.IndexOf(block, start, end - start, StringComparison.Ordinal);
            if (at < 0 || block.Length == 0)
                return whole;

            parts.Add(new PageMark(at, block.Length, part.Id));
            start = at + block.Length;
        }

        return parts.Count > 0 ? parts : whole;
    }
}
