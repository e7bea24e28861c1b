using MdTemplates.Documents;
using MdTemplates.Text;

namespace MdTemplates.Binding.Patching;

/// <summary>Edits code: its fence or indentation stays, and so do the lines that did not change, with the spaces at their ends.</summary>
internal static class CodeSplicer
{
    // Changes that are nearer than this could meet once each has a character of the old code.
    private const int LeastApart = 3;

    /// <summary>Null when the block must be replaced whole.</summary>
    public static List<Splice>? Find(Document old, int oldBlock, Document edited, int newBlock, OffsetMap map)
    {
        var (oldInfo, newInfo) = (old.Node(oldBlock + 1), edited.Node(newBlock + 1));
        var (before, after) = (old.Tokens[oldInfo.End..old.Mate(oldBlock)], edited.Tokens[newInfo.End..edited.Mate(newBlock)]);
        if (before.Length == 0 || !old.Slice(oldInfo).SequenceEqual(edited.Slice(newInfo)))
        {
            return null;
        }

        var isFenced = old.Source[old.Start(oldBlock)] is '`' or '~';
        var prefix = map.PrefixAt(map[old.Start(isFenced ? oldBlock : oldInfo.End)]);
        return Changes(before, after).ConvertAll(change =>
        {
            var (first, next) = (oldInfo.End + change.OldStart, oldInfo.End + change.OldEnd);
            var end = old[next - 1] == '\n' ? old.Start(next) : old.End(next - 1);
            return Splice.Of(map[old.Start(first)], map[end], Token.Decode(after[change.NewStart..change.NewEnd]).Replace("\n", $"\n{prefix}"));
        });
    }

    /// <summary>Gives the lines of some code that an editor trimmed the spaces that they had at their ends.</summary>
    public static string WithLineEndsOf(string old, string trimmed)
    {
        var (olds, lines) = (old.ReplaceLineEnds().TrimEnd().Split('\n'), trimmed.Split('\n'));
        var (oldAt, newAt) = (0, 0);
        var hunks = TextDiff.Hunks(Array.ConvertAll(olds, line => line.TrimEnd(' ', '\t')), lines);
        foreach (var hunk in hunks.Append(new Hunk(olds.Length, olds.Length, lines.Length, lines.Length)))
        {
            olds.AsSpan(oldAt..hunk.OldStart).CopyTo(lines.AsSpan(newAt));
            (oldAt, newAt) = (hunk.OldEnd, hunk.NewEnd);
        }

        return string.Join('\n', lines);
    }

    private static List<Hunk> Changes(string before, string after)
    {
        static string[] Lines(string code) => [.. code.Split('\n').Select((line, index) => index == 0 ? line : $"\n{line}")];

        var (olds, news) = (Lines(before), Lines(after));
        var (oldStarts, newStarts) = (TextDiff.Starts(olds), TextDiff.Starts(news));
        var changes = TextDiff.Hunks(olds, news)
            .Select(lines =>
            new Hunk(oldStarts[lines.OldStart], oldStarts[lines.OldEnd], newStarts[lines.NewStart], newStarts[lines.NewEnd]).Trimmed(before, after));
        return Hunk.Join(changes, (last, next) => next.OldStart - last.OldEnd < LeastApart).ConvertAll(WithOldCharacter);
    }

    // One old character is always replaced, so that the splice has a place on a line of the code.
    private static Hunk WithOldCharacter(Hunk change) => change switch
    {
        _ when change.OldStart < change.OldEnd => change,
        { OldStart: 0 } => change with { OldEnd = 1, NewEnd = change.NewEnd + 1 },
        _ => change with { OldStart = change.OldStart - 1, NewStart = change.NewStart - 1 },
    };
}
