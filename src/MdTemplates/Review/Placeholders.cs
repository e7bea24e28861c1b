using System.Buffers;
using System.Text.RegularExpressions;
using MdTemplates.Alignment;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Review;

/// <summary>Finds text such as "[rest unchanged]" that stands where content went missing. Neither sign counts without the other.</summary>
internal static partial class Placeholders
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const int LongestPlaceholder = 120;
    private const int LongestPhrase = 40;
    private const int MostWordsInPlaceholder = 12;

    // So many words gone are a loss even where others were added.
    private const int ManyWords = 8;

    // An ellipsis in a sentence is ordinary prose unless the text also shrank by this many words.
    private const int LeastWordsBehindProse = 4;

    // Any short aside, in any language, is suspect when the text shrank by this many words.
    private const int LeastWordsBehindAside = 20;

    private const string Ellipsis = @"\.\s?\.\s?\.|…|⋮";

    // These say it by themselves; the blocks only in brackets or with an ellipsis.
    private const string Phrase = @"\b(unchanged|unmodified|omitted|truncated|elided|for brevity|no changes?|ditto|as before|(same|identical) (as|to) (before|above|in the|the original|original|previous)"
        + @"|(is|are|stays?|remains?|kept) (the same|intact|untouched|as is))\b|^\W*(same|etc|and so on)\W*$";

    private const string Hint = @"\b(snip(ped)?|not shown|and so on|etc|continue[sd]?|as (above|is)|same|rest|remainder|remaining|existing|original|previous|others?|more|go(es)? here)\b";

    private static readonly SearchValues<char> Marks = SearchValues.Create("[({<*…⋮");

    [GeneratedRegex($"{Ellipsis}|{Phrase}", Options)]
    private static partial Regex Sign();

    [GeneratedRegex(Ellipsis, Options)]
    private static partial Regex Dots();

    [GeneratedRegex(Phrase, Options)]
    private static partial Regex Says();

    [GeneratedRegex($"{Ellipsis}|{Phrase}|{Hint}", Options)]
    private static partial Regex Suggests();

    [GeneratedRegex(@"\[[^\[\]]{1,100}\]|\([^()]{1,100}\)|\{[^{}]{1,100}\}|<[^<>]{1,100}>", Options)]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^(\[.*\]|\(.*\)|<!--.*-->|\{?/\*.*\*/\}?)$", Options)]
    private static partial Regex Aside();

    public static void Find(BlockAlignment blocks, Doubts doubts)
    {
        var (document, original) = (blocks.New, blocks.Old);
        var partners = Array.ConvertAll(blocks.Pairs, pair => pair.Basis == PairBasis.Equal ? pair.Old : -1);
        var equal = partners.ToHashSet();
        var paired = blocks.Pairs.Select(pair => pair.Old).ToHashSet();
        List<TokenRange> deletions = [];
        var (oldAt, newAt) = (0, 0);
        foreach (var (oldEnd, newEnd) in TextDiff.LongestIncreasing(partners).Select(anchor => (partners[anchor], anchor)).Append((blocks.OldBlocks.Count, partners.Length)))
        {
            // The changed blocks between two that are unchanged.
            if (oldEnd > oldAt && newEnd > newAt)
            {
                var olds = Enumerable.Range(oldAt, oldEnd - oldAt).Where(old => !equal.Contains(old)).SelectMany(old => Lines(original, blocks.OldBlocks[old])).ToList();
                var news = Enumerable.Range(newAt, newEnd - newAt).Where(block => partners[block] < 0).Select(block => (Index: block, Lines: Lines(document, blocks.NewBlocks[block]))).ToList();
                var gap = new Lazy<GapLoss>(() => new GapLoss(olds, [.. news.SelectMany(block => block.Lines)]));
                foreach (var (index, lines) in news.Where(block => block.Lines.Exists(MayHoldOne)))
                {
                    var own = blocks.Pairs[index] is { Basis: > PairBasis.Position } pair ? new GapLoss(Lines(original, blocks.OldBlocks[pair.Old]), lines) : null;
                    if (lines.Exists(line => gap.Value.IsExplainedBy(line)))
                    {
                        doubts.Add(new TokenRange(blocks.NewBlocks[newAt], document.Node(blocks.NewBlocks[newEnd - 1]).End), Evidence.Placeholder);
                    }
                    else if (own is not null && lines.Exists(own.IsExplainedBy))
                    {
                        doubts.Add(document.Node(blocks.NewBlocks[index]), Evidence.Placeholder);
                    }
                }
            }

            if (Enumerable.Range(oldAt, oldEnd - oldAt).Any(old => !paired.Contains(old)))
            {
                var (start, end) = (newAt > 0 ? document.Node(blocks.NewBlocks[newAt - 1]).End : 0, newEnd < partners.Length ? blocks.NewBlocks[newEnd] : document.Tokens.Length);
                deletions.Add(new TokenRange(start - 1, end + 1));
            }

            (oldAt, newAt) = (oldEnd + 1, newEnd + 1);
        }

        // A note such as "(other rows unchanged)" also speaks of blocks that were dropped far from it.
        var notes = blocks.NewBlocks.Where((block, i) => deletions.Count > 0 && blocks.Pairs[i].Basis == PairBasis.None
            && Lines(document, block) is [var line] && IsPlaceholder(line) && Says().IsMatch(line)).Select(document.Node).ToList();
        foreach (var tokens in notes.Count > 0 ? notes.Concat(deletions) : [])
        {
            doubts.Add(tokens, Evidence.Placeholder);
        }
    }

    // The texts that could each be a placeholder by itself: a paragraph, a cell, or a line of code.
    private static List<string> Lines(Document document, int block) => Token.IsLeaf(document[block])
        ? [.. Token.TextOf(document.Slice(document.Content(block))).Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)]
        : [.. document.Blocks(document.Content(block)).SelectMany(child => Lines(document, child))];

    private static IEnumerable<string> Words(string line) => line.Split(' ').Select(word => string.Concat(word.Where(char.IsLetterOrDigit))).Where(word => word.Length > 0);

    // Every sign has a bracket or an ellipsis, or is a short line or the end of a long one.
    private static bool MayHoldOne(string line) =>
        line.AsSpan().ContainsAny(Marks) || line.Contains("..", StringComparison.Ordinal) || line.Contains(". .", StringComparison.Ordinal)
        || Says().IsMatch(line.AsSpan(line.Length <= LongestPlaceholder ? 0 : line.Length - LongestPhrase));

    private static bool IsPlaceholder(string line) => line.Length <= LongestPlaceholder && Words(line).Count() is var words and <= MostWordsInPlaceholder
        && (Says().IsMatch(line) || (Aside().IsMatch(line) && Suggests().IsMatch(line)) || (Dots().IsMatch(line) && (words == 0 || Suggests().IsMatch(Dots().Replace(line, "")))));

    // What some old lines lost in becoming the new ones.
    private sealed class GapLoss
    {
        private readonly HashSet<string> oldLines;
        private readonly HashSet<string> oldWords;
        private readonly HashSet<string> oldAsides;
        private readonly int gone;
        private readonly int shrinkage;
        private readonly bool hasNewSign;

        public GapLoss(List<string> olds, List<string> news)
        {
            var left = olds.SelectMany(Words).GroupBy(word => word).ToDictionary(same => same.Key, same => same.Count());
            var newWords = news.SelectMany(Words).ToList();
            shrinkage = left.Values.Sum() - newWords.Count;
            foreach (var word in newWords.Where(left.ContainsKey))
            {
                left[word]--;
            }

            gone = left.Values.Sum(count => Math.Max(0, count));
            oldLines = [.. olds];
            oldWords = [.. left.Keys];
            oldAsides = [.. olds.SelectMany(line => Bracketed().Matches(line)).Select(match => match.Value)];
            hasNewSign = gone >= ManyWords || news.Sum(line => Sign().Count(line)) > olds.Sum(line => Sign().Count(line));
        }

        public bool IsExplainedBy(string line)
        {
            if (gone == 0 || oldLines.Contains(line))
            {
                return false;
            }

            var shrinkageWithoutIt = shrinkage + Words(line).Count();
            if (IsPlaceholder(line) && (hasNewSign || !Sign().IsMatch(line)))
            {
                // A sentence with one of its words changed is still that sentence.
                var isEditOfOld = !Aside().IsMatch(line) && Words(line).Count(oldWords.Contains) > Math.Max(1, gone);
                return !isEditOfOld && (shrinkageWithoutIt > 0 || gone >= ManyWords);
            }

            return (line.Length <= LongestPlaceholder && Aside().IsMatch(line) && shrinkageWithoutIt >= LeastWordsBehindAside)
                || Bracketed().Matches(line).Any(aside => !oldAsides.Contains(aside.Value) && IsPlaceholder(aside.Value)
                    && shrinkage + Words(aside.Value).Count() >= (Sign().IsMatch(aside.Value) ? 2 : ManyWords))
                || (hasNewSign && shrinkage >= LeastWordsBehindProse && (Dots().IsMatch(line) || Says().Matches(line).Any(said => said.Index + said.Length + 2 >= line.Length)));
        }
    }
}
