using System.Buffers;

namespace MdTemplates.Documents;

/// <summary>The characters that editors treat in ways of their own in some writing systems.</summary>
internal static class Scripts
{
    public static readonly SearchValues<char> DirectionMarks = SearchValues.Create("\u061C\u200E\u200F\u202A\u202B\u202C\u202D\u202E\u2066\u2067\u2068\u2069");

    /// <summary>Whether it belongs to Chinese or Japanese, which have no spaces between words.</summary>
    public static bool IsIdeograph(char c) => c is (>= '\u2E80' and <= '\u9FFF') or (>= '\uFF00' and <= '\uFF60');

    /// <summary>How many spaces stand between two ideographs.</summary>
    public static int SpacesAmongIdeographs(string text) =>
        Enumerable.Range(1, Math.Max(0, text.Length - 2)).Count(at => text[at] == ' ' && IsIdeograph(text[at - 1]) && IsIdeograph(text[at + 1]));
}
