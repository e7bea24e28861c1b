using MdTemplates.Data;
using MdTemplates.Text;

namespace MdTemplates.Documents;

/// <summary>The change of a text, divided at its blocks, so that any of them can be taken without the others.</summary>
internal sealed class TextParts
{
    private readonly string old;
    private readonly string text;

    // In the order of both texts. A block that is the same in both has no part.
    private readonly List<(Block? Old, Block? New, ChangePart? Part)> steps = [];

    private TextParts(string id, string old, string text, List<Block> olds, List<Block> news)
    {
        (this.old, this.text) = (old, text);
        void Add(Block? before, Block? after) =>
            steps.Add((before, after, before?.Text == after?.Text ? null : new ChangePart($"{id}.{steps.Count}", before?.Text ?? "", after?.Text ?? "")));

        var pairs = Pairing.Of(olds.ConvertAll(block => new PairItem(block.Text)), news.ConvertAll(block => new PairItem(block.Text)));
        var inOrder = TextDiff.LongestIncreasing(Array.ConvertAll(pairs, pair => pair.Old)).ToHashSet();
        var next = 0;
        for (var index = 0; index <= news.Count; index++)
        {
            var partner = index == news.Count ? olds.Count : inOrder.Contains(index) ? pairs[index].Old : -1;
            for (; next < partner; next++)
            {
                Add(olds[next], null);
            }

            if (index < news.Count)
            {
                Add(partner < 0 ? null : olds[next++], news[index]);
            }
        }

        Parts = [.. steps.Select(step => step.Part).OfType<ChangePart>()];
    }

    public IReadOnlyList<ChangePart> Parts { get; }

    /// <summary>Null unless the change has several.</summary>
    public static TextParts? Of(Change change) =>
        change is { Kind: ChangeKind.Modified, IsClash: false } && JsonText.IsString(change.OldValue, out var old)
            && JsonText.IsString(change.NewValue, out var text)
        && (old.Contains('\n') || text.Contains('\n')) && BlocksOf(old) is { } olds && BlocksOf(text) is { } news
        && new TextParts(change.Id, old, text, olds, news) is { Parts.Count: > 1 } parts
            ? parts
            : null;

    /// <summary>The old text with some of the parts.</summary>
    public string With(Func<ChangePart, bool> isTaken)
    {
        if (Parts.All(isTaken) || !Parts.Any(isTaken))
        {
            return isTaken(Parts[0]) ? text : old;
        }

        var chosen = steps.Select(step => step.Part is not null && isTaken(step.Part) ? step.New : step.Old).OfType<Block>().ToList();
        var joined = string.Concat(chosen.Select((block, index) => (index == 0 ? "" : GapBetween(chosen[index - 1], block)) + block.Text));
        return old[..(old.Length - old.TrimStart('\r', '\n').Length)] + joined + old[old.TrimEnd().Length..];
    }

    // Neighbours of one text keep their gap. Others are parted by a blank line, unless they are items of a tight list.
    private static string GapBetween(Block above, Block below)
    {
        bool StandsFor(Block? neighbour, Block other) => neighbour?.Text == other.Text || (above.IsItem && below.IsItem && neighbour is { IsItem: true });
        return below.Above?.Text == above.Text ? below.Gap
            : StandsFor(above.Below, below) ? above.Below!.Gap
            : StandsFor(below.Above, above) ? below.Gap
            : below.Gap.Contains('\r') ? "\r\n\r\n" : "\n\n";
    }

    private static List<Block>? BlocksOf(string source)
    {
        if (Document.TryParse(source, Flavor.DefinitionsAsText) is not { } document)
        {
            return null;
        }

        // A table's rows are blocks, and must stay under their header.
        var opens = document.Blocks(document.All).FindAll(block => document[block] != Token.Row);
        List<Block> blocks = [];
        var end = 0;
        for (var i = 0; i < opens.Count; i++)
        {
            var start = i == 0 ? source.Length - source.TrimStart('\r', '\n').Length : Math.Max(end, document.LineStart(document.Start(opens[i])));
            var stop = i + 1 < opens.Count ? Math.Max(start, document.LineStart(document.Start(opens[i + 1]))) : source.Length;
            var block = new Block(source[start..stop].TrimEnd(), i == 0 ? "" : source[end..start], Token.IsItem(document[opens[i]]));
            block.Above = blocks.LastOrDefault();
            blocks.LastOrDefault()?.Below = block;
            blocks.Add(block);
            end = start + block.Text.Length;
        }

        return blocks;
    }

    // No record: neighbours refer to each other, and comparing them by value would not end.
    private sealed class Block(string text, string gap, bool isItem)
    {
        public string Text => text;

        /// <summary>The white space above it.</summary>
        public string Gap => gap;

        public bool IsItem => isItem;

        public Block? Above { get; set; }

        public Block? Below { get; set; }
    }
}
