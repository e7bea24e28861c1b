using MdTemplates.Documents;
using MdTemplates.Rendering;

namespace MdTemplates.Changes.Patching;

/// <summary>Inserts, deletes and replaces whole blocks among an old value's siblings, with the line ends that each seam needs.</summary>
/// <param name="old">The old value, parsed in its frame.</param>
/// <param name="edited">The edited document.</param>
/// <param name="map">From offsets in <paramref name="old"/> to offsets in the value.</param>
/// <param name="siblings">The old blocks.</param>
/// <param name="prefix">What their lines start with in the value.</param>
internal sealed class BlockRuns(Document old, Document edited, OffsetMap map, List<int> siblings, string prefix)
{
    private readonly string value = map.Value;

    /// <summary>The splices that put the new blocks in the place of the siblings from <paramref name="from"/> up to <paramref name="to"/>.</summary>
    public IEnumerable<Splice> Replace(int from, int to, List<int> news)
    {
        if (from == to && news.Count == 0)
        {
            yield break;
        }

        var tokens = news.Count == 0 ? default : new TokenRange(news[0], edited.Node(news[^1]).End);
        var gone = from == to ? default : new TokenRange(siblings[from], old.Node(siblings[to - 1]).End);
        if (news.Count > 0 && from < to && !Fragile.IsOnlyLoss(old.Slice(gone), edited.Slice(tokens)) && IsLostBlock(from) is var first && (first || IsLostBlock(to - 1)) && to - from > 1)
        {
            // A comment that went along with an edited neighbour is still a loss of its own.
            foreach (var splice in first ? Replace(from, from + 1, []).Concat(Replace(from + 1, to, news)) : Replace(from, to - 1, news).Concat(Replace(to - 1, to, [])))
            {
                yield return splice with { Start = Math.Max(splice.Start, Start(from)), End = Math.Min(splice.End, End(to - 1)) };
            }

            yield break;
        }

        var isLoss = Fragile.IsOnlyLoss(old.Slice(gone), edited.Slice(tokens));
        var (start, end) = from < to ? (Start(from), End(to - 1)) : from > 0 ? (End(from - 1), End(from - 1)) : (Start(0), Start(0));
        var kept = string.Concat(old.Definitions.Select(d => (Start: map[d.Start], End: map[d.End])).Where(d => d.Start >= start && d.End <= end && d.Start < d.End)
            .Select(d => $"\n\n{value[d.Start..d.End]}"));
        if (news.Count == 0)
        {
            yield return (kept.Length > 0 ? new Splice(start, end, tokens, _ => kept.TrimStart('\n')) : Deletion(from, to)) with { IsLoss = isLoss };
            yield break;
        }

        // The line ends that are already there count towards each seam.
        var before = from == 0 ? 0 : Seam(old[siblings[from - 1]], edited[news[0]]) - (from < to ? LineEnds(End(from - 1), start) : 0);
        var after = to == siblings.Count ? 0 : Seam(edited[news[^1]], old[siblings[to]]) - LineEnds(end, Start(to));
        var marker = Marker(from, to, news);
        yield return new Splice(start, end, tokens, spell => Prefixed(Blank(before) + Join(news, marker, spell) + kept + Blank(after))) { IsLoss = isLoss };
    }

    private static string Blank(int lineEnds) => new('\n', Math.Max(0, lineEnds));

    private int Start(int sibling) => map[old.Start(siblings[sibling])];

    private int End(int sibling) => map[old.Start(old.Mate(siblings[sibling]))];

    private int LineEnds(int start, int end) => value.AsSpan(start..Math.Max(start, end)).Count('\n');

    private bool IsLostBlock(int sibling) => Fragile.IsOnlyLoss(old.Slice(old.Node(siblings[sibling])), "");

    private string Prefixed(string text) => Escaper.WithPrefix(text, prefix) + (text.EndsWith('\n') ? prefix[prefix.TrimEnd().Length..] : "");

    // Of the white space on the two sides, the wider stays.
    private Splice Deletion(int from, int to)
    {
        var (start, end) = (Start(from), End(to - 1));
        var before = from > 0 ? value.AsSpan(0, start).TrimEnd(" \t\r\n>").Length : start;
        var after = to < siblings.Count ? value.Length - value.AsSpan(end).TrimStart(" \t\r\n>").Length : end;
        (before, after) = (Math.Max(before, from > 0 ? End(from - 1) : 0), Math.Min(after, to < siblings.Count ? Start(to) : end));
        return to == siblings.Count || (from > 0 && LineEnds(before, start) <= LineEnds(end, after))
            ? new Splice(before, end, default, _ => "")
            : new Splice(start, after, default, _ => "");
    }

    // How many line ends part two blocks: one inside a table or a tight list, else two.
    private int Seam(char first, char second)
    {
        var pair = Enumerable.Range(1, siblings.Count - 1).FirstOrDefault(i => Token.IsItem(old[siblings[i - 1]]) && Token.IsItem(old[siblings[i]]));
        var isTight = pair == 0 || LineEnds(End(pair - 1), Start(pair)) < 2;
        return second == Token.Row || (Token.IsItem(second) && isTight && (first == second || (first == Token.Paragraph && prefix.EndsWith(' ') && !prefix.EndsWith("> ", StringComparison.Ordinal)))) ? 1 : 2;
    }

    // Another bullet would start another list.
    private char? Marker(int from, int to, List<int> news) =>
        new[] { from - 1, from, to }.Where(i => i >= 0 && i < siblings.Count && Token.IsItem(old[siblings[i]]) && news.Exists(block => edited[block] == old[siblings[i]]))
            .Select(i => (char?)value.AsSpan(Start(i)).TrimStart("0123456789")[0]).FirstOrDefault();

    private string Join(List<int> news, char? marker, Func<TokenRange, string> spell) => string.Concat(news.Select((block, i) =>
    {
        var text = spell(edited.Node(block));
        if (Token.IsItem(edited[block]) && text.AsSpan().IndexOfAnyExceptInRange('0', '9') is >= 0 and var at)
        {
            var own = marker is { } other && edited[block] == Token.Bullet == other is '-' or '*' or '+' ? other : text[at];
            text = $"{text[..at]}{own}{(text.Contains('\n') ? text[(at + 1)..] : $" {text[(at + 1)..].TrimStart()}".TrimEnd())}";
        }

        return i == 0 ? text : Blank(Seam(edited[news[i - 1]], edited[block])) + text;
    }));
}
