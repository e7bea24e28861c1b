using MdTemplates.Alignment;
using MdTemplates.Documents;
using MdTemplates.Text;

namespace MdTemplates.Review;

/// <summary>Tells a document that stops short from one whose last part was edited or deleted on purpose.</summary>
internal static class CutOff
{
    // Enough of the last words to find them again in the original.
    private const int Tail = 24;

    public static bool IsLikely(Document document, Document original, BlockAlignment blocks)
    {
        if (blocks.NewBlocks.Count == 0 || blocks.OldBlocks.Count == 0)
        {
            return false;
        }

        var (last, pair) = (blocks.NewBlocks[^1], blocks.Pairs[^1]);
        var source = document.Source.AsSpan(document.Start(last)).TrimEnd().ToString();
        if (document[last] == Token.Code && BlockReader.MissingCloser(source) is not null)
        {
            return true;
        }

        // The old block that the last one is, or has taken the place of.
        var index = pair.Basis > PairBasis.Position ? pair.Old : blocks.Pairs.Length == 1 ? 0 : blocks.Pairs[^2].Old + 1;
        if (index >= blocks.OldBlocks.Count || (index == 0 && blocks.Pairs.Length > 1 && pair.Old != 0))
        {
            return false;
        }

        var kept = blocks.Pairs.Select(each => each.Old).ToHashSet();
        var lostBlocks = index < blocks.OldBlocks.Count - 1 && !kept.Contains(blocks.OldBlocks.Count - 1);
        var lacksLineEnd = original.Source.EndsWith('\n') && !document.Source.AsSpan().TrimEnd(" \t").EndsWith("\n") && !document.Source.EndsWith('\r');

        // Some editors never write the last line end, but those respell the rest as well.
        bool IsSpelledAsRendered() => blocks.Pairs.Zip(blocks.NewBlocks).All(block =>
            block.First.Basis != PairBasis.Equal || SourceOf(original, blocks.OldBlocks[block.First.Old]).SequenceEqual(SourceOf(document, block.Second)));

        if (pair.Basis == PairBasis.Equal)
        {
            return lostBlocks && lacksLineEnd && IsSpelledAsRendered();
        }

        var old = blocks.OldBlocks[index];
        var (oldText, text) = (Token.TextOf(original.Slice(original.Node(old))).Trim(), Token.TextOf(document.Slice(document.Node(last))).Trim());
        var oldSource = SourceOf(original, old).ToString();
        var rest = RestAfter(oldText, text) ?? RestAfter(oldSource, source);
        var stopsShort = !EndsSentence(source) && (EndsSentence(oldText) || lostBlocks);
        return lacksLineEnd
            ? rest is not null || (stopsShort && !text.StartsWith(oldText, StringComparison.Ordinal) && (lostBlocks || IsSpelledAsRendered())) || (lostBlocks && text.Length == 0)
            : stopsShort && rest is not null && (lostBlocks || rest.Trim().Contains(' '));
    }

    private static ReadOnlySpan<char> SourceOf(Document document, int block) => document.Source.AsSpan(document.Start(block)..document.Start(document.Mate(block))).TrimEnd();

    // What followed, in the old text, the words with which the new text ends; null unless those were more words.
    private static string? RestAfter(string old, string text)
    {
        var tail = text[Math.Max(0, text.Length - Tail)..];
        var at = tail.Length == text.Length ? (old.StartsWith(tail, StringComparison.Ordinal) ? 0 : -1) : old.LastIndexOf(tail, StringComparison.Ordinal);
        return at >= 0 && old[(at + tail.Length)..] is var rest && rest.Any(char.IsLetterOrDigit) ? rest : null;
    }

    private static bool EndsSentence(string text) => text.TrimEnd('*', '_', ' ') is [.., var end] && ".!?…。！？)]}>\"'”’`|".Contains(end);
}
