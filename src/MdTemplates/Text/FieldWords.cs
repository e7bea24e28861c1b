namespace MdTemplates.Text;

/// <summary>A field's words, without case, markup or punctuation, to tell a corrected text from another text.</summary>
internal sealed class FieldWords
{
    // A role, a place or a name has fewer words than this, and two items may well share it.
    private const int LeastFreeText = 5;

    // One wrong letter in a shorter word makes another word, as does one more letter in a size or a code.
    private const int LettersPerSlip = 5;
    private const int LeastStem = 3;

    // More letters than this are no slip, and comparing them takes quadratic time.
    private const int LongestSlip = 40;

    private readonly List<string> words = [];

    public FieldWords(string text)
    {
        foreach (var word in Features.WordsIn(text))
        {
            words.Add(text[word].ToUpperInvariant());
        }
    }

    public IReadOnlyList<string> Words => words;

    private int Letters => words.Sum(word => word.Length);

    public static bool IsFreeText(string text) => AreMany(Features.WordsIn(text).Take(2 * LeastFreeText).Select(word => text[word]));

    /// <summary>Whether these are enough words for a sentence. A Chinese or Japanese character is half a word.</summary>
    public static bool AreMany(IEnumerable<string> words) => words.Sum(word => TextDiff.StandsAlone(word[0]) ? 0.5 : 1) >= LeastFreeText;

    /// <summary>The same words in any order, but for a slip of the keyboard. Another digit makes another number.</summary>
    public bool IsSpelledLike(FieldWords other)
    {
        var (gone, come) = (string.Concat(words.Except(other.words)), string.Concat(other.words.Except(words)));
        var (shorter, longer) = (Math.Min(gone.Length, come.Length), Math.Max(gone.Length, come.Length));
        if (words.Count == 0 || longer > LongestSlip || !DigitsOf(words).SequenceEqual(DigitsOf(other.words)))
        {
            return false;
        }

        var slips = Math.Max(longer / LettersPerSlip, shorter >= LeastStem && shorter < longer ? 1 : 0);
        return Distance(gone, come) <= Math.Min(slips, 2);
    }

    /// <summary>One is the other with something added, and that is no more than twice as much.</summary>
    public bool IsExtendedIn(FieldWords other)
    {
        var (less, more) = Letters <= other.Letters ? (this, other) : (other, this);
        var isInside = !less.words.Except(more.words).Any() || string.Concat(more.words).StartsWith(string.Concat(less.words), StringComparison.Ordinal);
        return isInside && less.Letters >= LeastStem && 3 * less.Letters >= more.Letters;
    }

    /// <summary>The words that both have, if those are at least half of each text's letters; otherwise none.</summary>
    public List<string> HalfKeptIn(FieldWords other)
    {
        var shared = words.Intersect(other.words).ToHashSet();
        bool IsHalf(FieldWords text) => 2 * text.words.Where(shared.Contains).Sum(word => word.Length) >= text.Letters;
        return IsHalf(this) && IsHalf(other) ? [.. shared] : [];
    }

    private static IEnumerable<char> DigitsOf(List<string> words) => words.SelectMany(word => word).Where(char.IsDigit);

    // Edits of one letter, where swapping two neighbours is one.
    private static int Distance(string first, string second)
    {
        var costs = new int[first.Length + 1][];
        for (var i = 0; i <= first.Length; i++)
        {
            costs[i] = new int[second.Length + 1];
            for (var j = 0; j <= second.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    costs[i][j] = i + j;
                    continue;
                }

                var isSwap = i > 1 && j > 1 && first[i - 1] == second[j - 2] && first[i - 2] == second[j - 1];
                var replaced = isSwap ? costs[i - 2][j - 2] + 1 : costs[i - 1][j - 1] + (first[i - 1] == second[j - 1] ? 0 : 1);
                costs[i][j] = Math.Min(replaced, Math.Min(costs[i - 1][j], costs[i][j - 1]) + 1);
            }
        }

        return costs[^1][^1];
    }
}
