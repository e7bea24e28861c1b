using System.Text;

namespace MdTemplates.Cli.Html;

/// <summary>Collects HTML. It escapes the page's text, and wraps the marked stretches of it.</summary>
internal sealed class HtmlText
{
    private readonly StringBuilder html = new();
    private readonly int[] cuts;
    private readonly List<string>?[] idsAfterCut;
    private readonly Queue<PageMark> gaps;

    /// <param name="marks">Those that cover text.</param>
    /// <param name="gaps">Those that cover none, and stand before the text that follows them.</param>
    public HtmlText(IReadOnlyList<PageMark> marks, IEnumerable<PageMark> gaps)
    {
        this.gaps = new(gaps.OrderBy(gap => gap.Start));
        cuts = [.. marks.SelectMany(mark => (int[])[mark.Start, mark.Start + mark.Length]).Append(0).Append(int.MaxValue).Distinct().Order()];
        idsAfterCut = new List<string>?[cuts.Length];
        foreach (var mark in marks)
        {
            for (var i = CutAt(mark.Start); cuts[i] < mark.Start + mark.Length; i++)
                (idsAfterCut[i] ??= []).Add(mark.Id);
        }
    }

    /// <summary>The ids of the marks that were written.</summary>
    public HashSet<string> Shown { get; } = [];

    public static string Escape(string text) => text.Replace("&", "&amp;", StringComparison.Ordinal).Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal).Replace("\"", "&quot;", StringComparison.Ordinal);

    /// <summary>For our own tags, never for the page's text.</summary>
    public void Tag(string markup) => html.Append(markup);

    /// <summary>Text that the source spells from <paramref name="start"/> up to <paramref name="end"/>.</summary>
    public void Text(string text, int start, int end)
    {
        WriteGapsBefore(end);
        var first = CutAt(Math.Max(start, 0));
        if (text.Length != end - start)
        {
            // An escape or an entity: no offset of the source has its own character.
            var covering = Enumerable.Range(first, cuts.Length - first).TakeWhile(i => cuts[i] < end).SelectMany(i => idsAfterCut[i] ?? []);
            Write(text, [.. covering.Distinct()]);
            return;
        }

        for (var i = first; cuts[i] < end; i++)
            Write(text[(Math.Max(cuts[i], start) - start)..(Math.Min(cuts[i + 1], end) - start)], idsAfterCut[i]);
    }

    public string Finish()
    {
        WriteGapsBefore(int.MaxValue);
        return html.ToString();
    }

    private int CutAt(int offset)
    {
        var found = Array.BinarySearch(cuts, offset);
        return found < 0 ? ~found - 1 : found;
    }

    private void WriteGapsBefore(int offset)
    {
        while (gaps.TryPeek(out var gap) && gap.Start < offset)
            html.Append("<mark class=\"gap\" data-ids=\"").Append(Escape(gaps.Dequeue().Id)).Append("\"></mark>");
    }

    private void Write(string text, List<string>? ids)
    {
        if (ids is null or [] || string.IsNullOrWhiteSpace(text))
        {
            html.Append(Escape(text));
            return;
        }

        Shown.UnionWith(ids);
        html.Append("<mark data-ids=\"").Append(Escape(string.Join(' ', ids))).Append("\">").Append(Escape(text)).Append("</mark>");
    }
}
