using System.Text.RegularExpressions;
using MdTemplates.Documents;
using MdTemplates.Matching;

namespace MdTemplates.Changes;

/// <summary>Finds text such as "[rest unchanged]" that stands where content went missing. Neither sign counts without the other.</summary>
internal static class Placeholders
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // An ellipsis in a sentence is ordinary prose unless this many words went with it.
    private const int LeastWordsBehindProse = 4;

    // Any short aside, in any language, is suspect when this many words went.
    private const int LeastWordsBehindAside = 20;
    private const int LongestPlaceholder = 120;

    private const string Ellipsis = @"(\.\s?\.\s?\.|…|⋮)";
    private const string Phrase =
        @"\b(unchanged|unmodified|omitted|truncated|elided|snip(ped)?|for brevity|not shown|and so on|etc\.?$|no changes?|ditto|continue[sd]?|as (before|above|is|it was)"
        + @"|(same|identical) (as|to)|(is|are|stays?|remains?|kept) (the same|intact|untouched)|^\W*same\W*$|(rest|remainder) of|(remaining|existing|original|previous|other|more) (\w+ )?(text|content|sections?|paragraphs?|rows?|items?|entries|lines|code|parameters)|\d+ more|go(es)? here)\b";

    private static readonly Regex Sign = new($"{Ellipsis}|{Phrase}", Options);
    private static readonly Regex Bracketed = new(@"\[[^\[\]]{1,100}\]|\([^()]{1,100}\)|\{[^{}]{1,100}\}|<[^<>]{1,100}>", Options);
    private static readonly Regex Aside = new(@"^(\[.*\]|\(.*\)|<!--.*-->|\{/\*.*\*/\})$", Options);

    public static void Find(Document document, Document original, Hints hints, Doubts doubts)
    {
        var partners = Array.ConvertAll(hints.Blocks, pair => pair.Basis == PairBasis.Equal ? pair.Old : -1);
        var equal = partners.ToHashSet();
        var recognised = hints.Blocks.Where(pair => pair.Basis > PairBasis.Position).Select(pair => pair.Old).ToHashSet();
        var (oldAt, newAt) = (0, 0);
        foreach (var (oldEnd, newEnd) in TextDiff.LongestIncreasing(partners).Select(anchor => (partners[anchor], anchor)).Append((hints.OldBlocks.Count, partners.Length)))
        {
            if (oldEnd > oldAt && newEnd > newAt)
            {
                var olds = Enumerable.Range(oldAt, oldEnd - oldAt).Where(old => !equal.Contains(old)).ToList();
                var news = Enumerable.Range(newAt, newEnd - newAt).Where(block => partners[block] < 0).ToList();
                var gap = new Gap(olds.ConvertAll(old => Lines(original, hints.OldBlocks[old])), news.ConvertAll(block => Lines(document, hints.NewBlocks[block])), !olds.TrueForAll(recognised.Contains));
                for (var i = 0; i < news.Count; i++)
                {
                    var partner = hints.Blocks[news[i]] is { Basis: > PairBasis.Position } pair ? Lines(original, hints.OldBlocks[pair.Old]) : null;
                    if (gap.News[i].Exists(line => StandsForLoss(line, gap, partner is null ? 0 : Words(partner) - Words(gap.News[i]))))
                    {
                        doubts.Add(gap.HasVanished ? new TokenRange(hints.NewBlocks[newAt], document.Node(hints.NewBlocks[newEnd - 1]).End) : document.Node(hints.NewBlocks[news[i]]), Evidence.Placeholder);
                    }
                }
            }

            (oldAt, newAt) = (oldEnd + 1, newEnd + 1);
        }
    }

    private static bool StandsForLoss(string line, Gap gap, int lostFromBlock)
    {
        if (gap.OldLines.Contains(line))
        {
            return false;
        }

        var own = Words([line]);
        var isShort = line.Length <= LongestPlaceholder;
        if (isShort && Aside.IsMatch(line) && gap.LostWords + own >= LeastWordsBehindAside)
        {
            return true;
        }

        if (!Sign.IsMatch(line))
        {
            return false;
        }

        // A line that is an edit of an old one is judged by what that lost; a line of its own, by what went around it.
        var isItsOwn = isShort && (Aside.IsMatch(line) || Words([Sign.Replace(line, "")]) <= (gap.HasVanished && lostFromBlock == 0 ? 6 : 3) || line.StartsWith("//", StringComparison.Ordinal));
        if (isItsOwn && gap.IsNew(Sign.Match(line).Value) && (gap.HasVanished || Math.Max(lostFromBlock, gap.LostWords) + own > Words([Sign.Replace(line, "")]) + (Aside.IsMatch(line) ? -own : 0)))
        {
            return lostFromBlock + own > 0 || gap.HasVanished || gap.LostWords + own > 0;
        }

        var aside = Bracketed.Matches(line).FirstOrDefault(match => Sign.IsMatch(match.Value) && gap.IsNew(match.Value));
        return aside is not null
            ? gap.HasVanished || lostFromBlock + Words([aside.Value]) > 1
            : Sign.Matches(line).Any(match => gap.IsNew(match.Value) && (!char.IsLetterOrDigit(match.Value[0]) || match.Index + match.Length + 2 >= line.Length))
                && Math.Max(lostFromBlock, gap.LostWords) >= LeastWordsBehindProse;
    }

    // The texts that could each be a placeholder by itself: a paragraph, a cell, or a line of code.
    private static List<string> Lines(Document document, int block) => Token.IsLeaf(document[block])
        ? [.. Token.TextOf(document.Slice(document.Content(block))).Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)]
        : [.. document.Blocks(document.Content(block)).SelectMany(child => Lines(document, child))];

    private static int Words(IEnumerable<string> lines) => lines.Sum(line => line.Split(' ').Count(word => word.Any(char.IsLetterOrDigit)));

    // The changed blocks between two that are unchanged. HasVanished: one of the old ones has no recognisable successor.
    private sealed record Gap(List<List<string>> Olds, List<List<string>> News, bool HasVanished)
    {
        private readonly Dictionary<string, bool> isNew = [];

        public HashSet<string> OldLines { get; } = [.. Olds.SelectMany(lines => lines)];

        public int LostWords { get; } = Olds.Sum(Words) - News.Sum(Words);

        public bool IsNew(string sign) => isNew.TryGetValue(sign, out var known) ? known : isNew[sign] = Count(News, sign) > Count(Olds, sign) || HasVanished;

        private static int Count(List<List<string>> blocks, string sign) => blocks.Sum(lines => lines.Sum(line => line.AsSpan().Count(sign)));
    }
}
