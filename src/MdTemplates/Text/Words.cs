namespace MdTemplates.Text;

/// <summary>The words of a text, in any script.</summary>
internal static class Words
{
    /// <summary>Its runs of letters and digits. In a script without spaces, each character is one.</summary>
    public static List<string> Of(string text)
    {
        List<string> words = [];
        for (var start = 0; start < text.Length; start++)
        {
            var end = start;
            while (end < text.Length && char.IsLetterOrDigit(text[end])
                && (end == start || !(TextDiff.StandsAlone(text[end]) || TextDiff.StandsAlone(text[start]))))
            {
                end++;
            }

            if (end > start)
            {
                words.Add(text[start..end]);
                start = end - 1;
            }
        }

        return words;
    }

    /// <summary>Those of the first that the second lacks, as often as it lacks them.</summary>
    public static List<string> Without(IEnumerable<string> words, IEnumerable<string> others)
    {
        Dictionary<string, int> left = [];
        foreach (var word in others)
        {
            left[word] = left.GetValueOrDefault(word) + 1;
        }

        return [.. words.Where(word => !left.TryGetValue(word, out var count) || (left[word] = count - 1) < 0)];
    }

    /// <summary>Whether it has only letters, digits and, if they are allowed, single spaces. Such text means the same in any Markdown.</summary>
    public static bool ArePlain(ReadOnlySpan<char> text, bool withSpaces = true)
    {
        foreach (var c in text)
        {
            if (!char.IsLetterOrDigit(c) && !(withSpaces && c == ' '))
            {
                return false;
            }
        }

        return !text.Contains("  ", StringComparison.Ordinal);
    }
}
