namespace MdTemplates.Text;

/// <summary>A field's words, without case, markup or punctuation, to tell a corrected text from another text.</summary>
internal sealed class FieldWords
{
    // A role, a place or a name has fewer words than this, and two items may well share it.
    private const int LeastFreeText = 5;

    // No job title is this long, so such a text needs no full stop to be prose.
    private const int LeastUnfinishedProse = 12;

    // One wrong letter in a shorter word makes another word, as does one more letter in a size or a code.
    private const int LettersPerSlip = 5;
    private const int LeastStem = 3;

    // More letters than this are no slip, and comparing them takes quadratic time.
    private const int LongestSlip = 40;

    private readonly List<string> words = [];
    private readonly string text;

    public FieldWords(string text)
    {
        this.text = text;
        foreach (var word in Features.WordsIn(text))
        {
            words.Add(text[word].ToUpperInvariant());
        }
    }

    public IReadOnlyList<string> Words => words;

    private int Letters => words.Sum(word => word.Length);

    // Another digit makes another number, and these signs make another grade or language.
    private IEnumerable<char> Signs => text.Where(c => char.IsDigit(c) || c is '+' or '#');

    public static bool IsFreeText(string text) => Count(text, LeastFreeText) >= LeastFreeText;

    /// <summary>Whether it is a sentence or more, which is written for one item, and not a label, which the next item may inherit.</summary>
    public static bool IsProse(string text) => Count(text, LeastUnfinishedProse) is var count && (count >= LeastUnfinishedProse
        || (count >= LeastFreeText && text.Reverse().TakeWhile(c => !char.IsLetterOrDigit(c)).Any(".!?。！？؟।".Contains)));

    public static bool AreMany(IEnumerable<string> words) => Count(words) >= LeastFreeText;

    /// <summary>The same words in the same order, or a name turned around at a comma.</summary>
    public bool IsWordedLike(FieldWords other) =>
        words.Count > 0 && Signs.SequenceEqual(other.Signs) && (words.SequenceEqual(other.words) || IsTurned(other) || other.IsTurned(this));

    /// <summary>The same words in the same order, but for a slip of the keyboard.</summary>
    public bool IsSpelledLike(FieldWords other)
    {
        var start = words.Zip(other.words).TakeWhile(pair => pair.First == pair.Second).Count();
        var end = words.Skip(start).Reverse().Zip(other.words.Skip(start).Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
        var (gone, come) = (string.Concat(words[start..^end]), string.Concat(other.words[start..^end]));
        var (shorter, longer) = (Math.Min(gone.Length, come.Length), Math.Max(gone.Length, come.Length));
        if (words.Count == 0 || longer > LongestSlip || !Signs.SequenceEqual(other.Signs))
        {
            return false;
        }

        var slips = Math.Max(longer / LettersPerSlip, shorter >= LeastStem && shorter < longer ? 1 : 0);
        return NearMiss.Distance(gone, come) <= Math.Min(slips, 2);
    }

    /// <summary>One is the other with whole words added, and is no more than three times as long.</summary>
    public bool IsExtendedIn(FieldWords other)
    {
        var (less, more) = Letters <= other.Letters ? (this, other) : (other, this);
        var found = more.words.Aggregate(0, (count, word) => count < less.words.Count && less.words[count] == word ? count + 1 : count);
        return found == less.words.Count && found < more.words.Count && less.Letters >= LeastStem && 3 * less.Letters >= more.Letters;
    }

    /// <summary>The words that both have, if those are at least half of each text's letters; otherwise none.</summary>
    public List<string> HalfKeptIn(FieldWords other)
    {
        var shared = words.Intersect(other.words).ToHashSet();
        bool IsHalf(FieldWords side) => 2 * side.words.Where(shared.Contains).Sum(word => word.Length) >= side.Letters;
        return IsHalf(this) && IsHalf(other) ? [.. shared] : [];
    }

    private static double Count(string text, int enough) => Count(Features.WordsIn(text).Take(2 * enough).Select(word => text[word]));

    // A Chinese or Japanese character is half a word.
    private static double Count(IEnumerable<string> words) => words.Sum(word => TextDiff.StandsAlone(word[0]) ? 0.5 : 1);

    private bool IsTurned(FieldWords other) =>
        text.Split(',') is [var last, var first] && !other.text.Contains(',') && new FieldWords($"{first} {last}").words.SequenceEqual(other.words);
}
