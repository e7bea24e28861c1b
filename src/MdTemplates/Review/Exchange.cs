using System.Text.RegularExpressions;
using MdTemplates.Documents;
using MdTemplates.Text;

namespace MdTemplates.Review;

/// <summary>
/// Some old blocks and the new ones in their place. A placeholder is a short aside, in any language, that stands where much more went missing.
/// An ellipsis or an English phrase such as "unchanged" lowers how much that must be.
/// </summary>
internal sealed partial class Exchange(Document old, List<int> olds, Document page, List<int> news)
{
    private const RegexOptions Options = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;
    private const string Ellipsis = @"\.\s?\.\s?\.|…|⋮";
    private const string Phrase = @"\b(unchanged|unmodified|omitted|truncated|elided|for brevity|no changes?|ditto|as before|(same|identical) (as|to) (before|above|in the|(the )?original|previous)"
        + @"|(is|are|stays?|remains?|kept) (the same|intact|untouched|as is))\b|^\W*(same|etc|and so on)\W*$";

    private const string Hint = @"\b(snip(ped)?|not shown|and so on|etc|continue[sd]?|as (above|is)|same|rest|remainder|remaining|existing|original|previous|others?|more|go(es)? here)\b";

    // All in letters: the most that a placeholder says, and the least that must be gone behind a bare aside, a sign inside prose, and a phrase in brackets.
    private const int MostInPlaceholder = 70;
    private const int BehindAside = 30;
    private const int BehindProse = 16;
    private const int BehindBrackets = 6;

    private readonly List<string> before = [.. olds.SelectMany(block => Lines(old, block))];
    private readonly List<string> after = [.. news.SelectMany(block => Lines(page, block))];

    public int Went => before.Sum(line => Loss.Information(line));

    public int Came => after.Sum(line => Loss.Information(line));

    /// <summary>Whether one of the new lines says in so many words that something is left out.</summary>
    public bool IsNote => after.Exists(line => Loss.Information(line) <= MostInPlaceholder && Says().IsMatch(line));

    public bool HasPlaceholder()
    {
        var candidates = before.Count == 0
            ? [] : after.Where(line => Signs(line) > 0 || Brackets().IsMatch(line) || Aside().IsMatch(line)).Except(before).ToList();
        if (candidates.Count == 0)
        {
            return false;
        }

        var (shrinkage, hasNewSign) = (Went - Came, after.Sum(Signs) > before.Sum(Signs));
        var oldWords = new Lazy<HashSet<string>>(() => [.. before.SelectMany(Words.Of)]);
        var gone = new Lazy<List<string>>(() => Words.Without(before.SelectMany(Words.Of), after.SelectMany(Words.Of)));
        var oldAsides = new Lazy<HashSet<string>>(() => [.. before.SelectMany(line => Brackets().Matches(line)).Select(aside => aside.Value)]);

        // A sentence with one of its words changed is still that sentence.
        bool IsEditOfOld(string line) => Words.Of(line) is var words && words.Count(oldWords.Value.Contains) is var kept and > 1
            && (kept > gone.Value.Count
            || (!hasNewSign && before.Exists(other => Aside().IsMatch(other) && Words.Without(words, Words.Of(other)).Count * 2 < words.Count)));
        bool StandsAlone(string line, int size) => size <= MostInPlaceholder && NeedsGone(line, size, hasNewSign) is { } least
            && shrinkage + size >= Math.Max(least, after.Count > before.Count ? BehindBrackets : 0) && !IsEditOfOld(line);
        bool HasInBrackets(string line) =>
            shrinkage > -MostInPlaceholder && Brackets().Matches(line).Any(aside => !oldAsides.Value.Contains(aside.Value) && aside.Length < line.Length
            && shrinkage + Loss.Information(aside.Value) >= (Signs(aside.Value) > 0
            ? BehindBrackets : Suggests().IsMatch(aside.Value) ? BehindAside : int.MaxValue));
        bool TrailsOff(string line) =>
            hasNewSign && shrinkage >= BehindProse && (Dots().IsMatch(line) || Says().Matches(line).Any(said => said.Index + said.Length + 2 >= line.Length));
        return candidates.Exists(line => StandsAlone(line, Loss.Information(line)) || HasInBrackets(line) || TrailsOff(line)) && gone.Value.Count > 0;
    }

    // Null for a line that is no placeholder, whatever is gone.
    private static int? NeedsGone(string line, int size, bool hasNewSign)
    {
        var isSigned = Says().IsMatch(line) || (Dots().IsMatch(line) && (size == 0 || Suggests().IsMatch(line)));
        return isSigned ? (hasNewSign ? 1 : BehindAside) : !Aside().IsMatch(line) ? null : Suggests().IsMatch(line) ? 1 : Math.Max(BehindAside, 3 * size);
    }

    private static int Signs(string line) => Dots().Count(line) + Says().Count(line.AsSpan(Math.Max(0, line.Length - (2 * MostInPlaceholder))));

    // The texts that could each be a placeholder by itself: a paragraph, a cell, or a line of code.
    private static IEnumerable<string> Lines(Document document, int block) => Token.IsLeaf(document[block])
        ? Token.TextOf(document.Slice(document.Content(block))).Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
        : document.Blocks(document.Content(block)).SelectMany(child => Lines(document, child));

    [GeneratedRegex(Ellipsis)]
    private static partial Regex Dots();

    [GeneratedRegex(Phrase, Options)]
    private static partial Regex Says();

    [GeneratedRegex(Hint, Options)]
    private static partial Regex Suggests();

    [GeneratedRegex(@"\[[^\[\]]{1,100}\]|\([^()]{1,100}\)|\{[^{}]{1,100}\}|<[^<>]{1,100}>")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"^(\[(?!\[).*\]|\(.*\)|（.*）|【.*】|<!--.*-->|\{?/\*.*\*/\}?)$")]
    private static partial Regex Aside();
}
