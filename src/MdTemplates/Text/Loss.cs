using System.Globalization;

namespace MdTemplates.Text;

/// <summary>How much of a text or a list is gone. Text is counted by its information, so that Chinese is not half of English.</summary>
internal static class Loss
{
    // Below these sizes, losing half is ordinary editing.
    private const int LongValue = 160;
    private const int LongList = 4;

    // A translation into an alphabet needs about so many letters for each.
    private const int LettersInIdeograph = 4;
    private const int LettersInSyllable = 2;

    /// <summary>In letters of an alphabet. Marks and spaces say nothing.</summary>
    public static int Information(ReadOnlySpan<char> text)
    {
        var sum = 0;
        foreach (var c in text)
        {
            sum += c switch
            {
                < '\u0080' => char.IsAsciiLetterOrDigit(c) ? 1 : 0,
                >= '\u3400' and <= '\u9FFF' => LettersInIdeograph,
                (>= '\u3041' and <= '\u30FF') or (>= '\uAC00' and <= '\uD7A3') => LettersInSyllable,
                _ => char.IsLetterOrDigit(c) || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark ? 1 : 0,
            };
        }

        return sum;
    }

    public static bool IsLarge(string old, string text)
    {
        // Most edits leave nearly all of a text as it was, which is quicker to see than to count.
        var (_, oldEnd, start, _) = new Hunk(0, old.Length, 0, text.Length).Trimmed(old, text);
        return (oldEnd - start) * LettersInIdeograph * 2 > old.Length && Information(old) is >= LongValue and var had && Information(text) * 2 < had;
    }

    public static bool IsLarge(int items, int kept) => items >= LongList && kept * 2 < items;
}
