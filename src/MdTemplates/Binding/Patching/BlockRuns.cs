using System.Text;
using MdTemplates.Documents;
using MdTemplates.Rendering;
using MdTemplates.Text;

namespace MdTemplates.Binding.Patching;

/// <summary>Inserts, deletes and replaces whole blocks among an old value's siblings, with the line ends that each seam needs.</summary>
/// <param name="old">The old value, parsed in its frame.</param>
/// <param name="edited">The edited document.</param>
/// <param name="map">From offsets in <paramref name="old"/> to offsets in the value.</param>
/// <param name="siblings">The old blocks.</param>
/// <param name="prefix">What their lines start with in the value.</param>
/// <param name="moves">The new blocks that were elsewhere among the siblings.</param>
internal sealed class BlockRuns(Document old, Document edited, OffsetMap map, List<int> siblings, string prefix, Dictionary<int, Move> moves)
{
    private const string Digits = "0123456789";
    private const string BetweenBlocks = " \t\r\n>";

    private readonly string value = map.Value;
    private readonly HashSet<int> movedFrom = [.. moves.Values.Select(move => move.Start)];
    private bool? isTight;

    private bool IsInItem => prefix.EndsWith(' ') && !prefix.EndsWith("> ", StringComparison.Ordinal);

    /// <summary>Line ends, each followed by the prefix. Two make a blank line.</summary>
    public static string Gap(int lineEnds, string prefix) =>
        lineEnds <= 0 ? "" : $"{string.Concat(Enumerable.Repeat($"\n{prefix.TrimEnd()}", lineEnds - 1))}\n{prefix}";

    /// <summary>The splices that put the new blocks in the place of the siblings from <paramref name="from"/> up to <paramref name="to"/>.</summary>
    public IEnumerable<Splice> Replace(int from, int to, List<int> news)
    {
        if (from == to && news.Count == 0)
        {
            return [];
        }

        var tokens = news.Count == 0 ? default : new TokenRange(news[0], edited.Node(news[^1]).End);
        var gone = from == to ? default : new TokenRange(siblings[from], old.Node(siblings[to - 1]).End);
        var isLoss = Fragile.IsOnlyLoss(old.Slice(gone), edited.Slice(tokens)) && !Enumerable.Range(from, to - from).All(IsMoved);

        Splice Between(int first, int end) => news.Count == 0 ? Deletion(first, end) : Insertion(first, end, news, tokens);

        // A comment that went along with a rewritten, moved or deleted neighbour is still a loss of its own.
        var (first, end) = (from, to);
        while (end - first > 1 && IsLost(first))
        {
            first++;
        }

        while (end - first > 1 && IsLost(end - 1))
        {
            end--;
        }

        var splice = Between(from, to) with { IsLoss = isLoss };
        return [isLoss || (first, end) == (from, to) ? splice : splice with { ContainsLoss = true, Narrower = Between(first, end) }];
    }

    private int Start(int sibling) => map[old.Start(siblings[sibling])];

    private int End(int sibling) => map[old.Start(old.Mate(siblings[sibling]))];

    private int LineEnds(int start, int end) => value.AsSpan(start..Math.Max(start, end)).Count('\n');

    private bool IsMoved(int sibling) => movedFrom.Contains(Start(sibling));

    private bool IsLost(int sibling) => !IsMoved(sibling) && Fragile.IsOnlyLoss(old.Slice(old.Node(siblings[sibling])), "");

    // Links elsewhere may use the definitions among blocks that go.
    private List<string> DefinitionsIn(int start, int end) =>
        [.. old.Definitions.Select(definition => (Start: map[definition.Start], End: map[definition.End]))
            .Where(place => place.Start >= start && place.End <= end && place.Start < place.End)
            .Select(place => value[place.Start..place.End].ReplaceLineEnds())];

    // Of the white space on the two sides, the wider stays.
    private Splice Deletion(int from, int to)
    {
        var (start, end) = (Start(from), End(to - 1));
        if (DefinitionsIn(start, end) is [_, ..] definitions)
        {
            return Splice.Of(start, end, string.Join(Gap(2, prefix), definitions));
        }

        var (isFirst, isLast) = (from == 0, to == siblings.Count);
        var before = isFirst ? start : Math.Max(End(from - 1), value.AsSpan(0, start).TrimEnd(BetweenBlocks).Length);
        var after = isLast ? end : Math.Min(Start(to), value.Length - value.AsSpan(end).TrimStart(BetweenBlocks).Length);
        return isLast || (!isFirst && LineEnds(before, start) <= LineEnds(end, after)) ? Splice.Of(before, end, "") : Splice.Of(start, after, "");
    }

    private Splice Insertion(int from, int to, List<int> news, TokenRange tokens)
    {
        // New blocks that stand closer to the block below than to the one above go after the white space between the two.
        var joinsBelow = from == to && from > 0 && to < siblings.Count && Seam(edited[news[^1]], old[siblings[to]]) < SeamAbove(from, news[0]);
        var start = from < to || from == 0 || joinsBelow ? Start(from) : PastSpaces(End(from - 1));
        var end = from < to ? End(to - 1) : start;

        // The line ends that are already there count towards each seam.
        var before = from == 0 ? 0 : SeamAbove(from, news[0]) - LineEnds(End(from - 1), start);
        var after = to == siblings.Count ? 0 : Seam(edited[news[^1]], old[siblings[to]]) - LineEnds(end, Start(to));

        // Another bullet would start another list, and another indentation would change the nesting.
        var neighbour = NeighbourItem(from, to, news);
        var marker = neighbour is { } item ? value.AsSpan(Start(item)).TrimStart(Digits)[0] : (char?)null;
        var indent = neighbour is { } model && news.TrueForAll(block => Token.IsItem(edited[block])) ? map.PrefixAt(Start(model)) : prefix;
        var definitions = string.Concat(DefinitionsIn(start, end).Select(definition => Gap(2, prefix) + definition));
        return new Splice(start, end, tokens, pen => Gap(before, indent) + Join(news, marker, indent, pen) + definitions + Gap(after, indent))
        {
            ContainsLoss = news.Exists(block => moves.GetValueOrDefault(block) is { HasLoss: true }),
        };
    }

    private int PastSpaces(int offset) => value.Length - value.AsSpan(offset).TrimStart(" \t").Length;

    private int? NeighbourItem(int from, int to, List<int> news) => new[] { from - 1, from, to }
        .Where(i => i >= 0 && i < siblings.Count && Token.IsItem(old[siblings[i]]) && news.Exists(block => edited[block] == old[siblings[i]]))
        .Cast<int?>().FirstOrDefault();

    // How many line ends part two blocks: one inside a table or a tight list, else two.
    private int Seam(char first, char second)
    {
        var continuesList = Token.IsItem(second) && (first == second || (first == Token.Paragraph && IsInItem));
        return second == Token.Row || (continuesList && (isTight ??= IsTight())) ? 1 : 2;
    }

    // A new first item stands as close to the text above as the old first item did.
    private int SeamAbove(int sibling, int block) =>
        sibling < siblings.Count && Token.IsItem(edited[block]) && old[siblings[sibling]] == edited[block] && !Token.IsItem(old[siblings[sibling - 1]])
            ? Math.Min(2, LineEnds(End(sibling - 1), Start(sibling)))
            : Seam(old[siblings[sibling - 1]], edited[block]);

    // Blocks that touch are often one thing in another dialect, such as a formula or a tag. Only items go by the old list.
    private int SeamOfNew(int first, int second)
    {
        var touches = edited.Source.AsSpan(edited.Start(edited.Mate(first))..Math.Max(edited.Start(edited.Mate(first)), edited.Start(second))).Count('\n') == 1;
        var joinsOldList = edited[first] == edited[second] && siblings.Exists(sibling => Token.IsItem(old[sibling]));
        return touches && !joinsOldList && !moves.ContainsKey(first) && !moves.ContainsKey(second) ? 1 : Seam(edited[first], edited[second]);
    }

    private bool IsTight()
    {
        var second = Enumerable.Range(1, siblings.Count - 1).FirstOrDefault(i => Token.IsItem(old[siblings[i - 1]]) && Token.IsItem(old[siblings[i]]));
        return second == 0 || LineEnds(End(second - 1), Start(second)) < 2;
    }

    private string Join(List<int> news, char? marker, string indent, Pen pen)
    {
        var text = new StringBuilder();
        foreach (var (block, i) in news.Select((block, i) => (block, i)))
        {
            text.Append(i == 0 ? "" : Gap(SeamOfNew(news[i - 1], block), indent));
            text.Append(moves.TryGetValue(block, out var move) ? Moved(block, move, pen) : Escaper.WithPrefix(Spelled(block, marker, pen), indent));
        }

        return text.ToString();
    }

    // A numbered item takes the number of its new place.
    private string Moved(int block, Move move, Pen pen)
    {
        var text = TextEdit.Apply(value, move.Start, move.End, pen.Edits(move.Splices)).ReplaceLineEnds();
        var source = edited.Source.AsSpan(edited.Start(block));
        return edited[block] == Token.Numbered ? string.Concat(source[..^source.TrimStart(Digits).Length], text.AsSpan().TrimStart(Digits)) : text;
    }

    private string Spelled(int block, char? marker, Pen pen)
    {
        var text = pen.Spell(edited.Node(block));
        var at = text.AsSpan().IndexOfAnyExceptInRange('0', '9');
        if (!Token.IsItem(edited[block]) || at < 0)
        {
            return text;
        }

        // The padding after the marker is an editor's habit, but further lines are indented by it.
        var fitsKind = marker is not null && (marker is '.' or ')') == (edited[block] == Token.Numbered);
        var content = text.Contains('\n') ? text[(at + 1)..] : $" {text[(at + 1)..].TrimStart()}".TrimEnd();
        return $"{text[..at]}{(fitsKind ? marker : text[at])}{content}";
    }
}
