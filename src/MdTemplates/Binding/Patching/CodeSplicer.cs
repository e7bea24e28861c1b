using MdTemplates.Documents;

namespace MdTemplates.Binding.Patching;

/// <summary>Edits a code block: its fence or indentation stays, and the code between the first and the last difference is replaced.</summary>
internal static class CodeSplicer
{
    /// <summary>Null when the block must be replaced whole.</summary>
    public static Splice? Find(Document old, int oldBlock, Document edited, int newBlock, OffsetMap map)
    {
        var (oldInfo, newInfo) = (old.Node(oldBlock + 1), edited.Node(newBlock + 1));
        var before = new TokenRange(oldInfo.End, old.Mate(oldBlock));
        var after = new TokenRange(newInfo.End, edited.Mate(newBlock));
        if (before.IsEmpty || !old.Slice(oldInfo).SequenceEqual(edited.Slice(newInfo)))
        {
            return null;
        }

        // One old character is always replaced, so that the splice has a place on a line of the code.
        var most = Math.Min(before.Length - 1, after.Length);
        var head = Math.Min(most, old.Slice(before).CommonPrefixLength(edited.Slice(after)));
        var tail = 0;
        while (head + tail < most && old[before.End - 1 - tail] == edited[after.End - 1 - tail])
        {
            tail++;
        }

        var isFenced = old.Source[old.Start(oldBlock)] is '`' or '~';
        var prefix = map.PrefixAt(map[old.Start(isFenced ? oldBlock : before.Start)]);
        var code = Token.Decode(edited.Tokens[(after.Start + head)..(after.End - tail)]);
        var end = tail == 0 ? old.End(before.End - 1) : old.Start(before.End - tail);
        return Splice.Of(map[old.Start(before.Start + head)], map[end], code.Replace("\n", $"\n{prefix}"));
    }
}
