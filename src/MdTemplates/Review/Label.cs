using System.Text.RegularExpressions;
using MdTemplates.Text;

namespace MdTemplates.Review;

/// <summary>The start of a line such as <c>**Owner:** Cy</c>, which is a field or an entry of its own.</summary>
/// <param name="Name">In capitals.</param>
/// <param name="IsMarked">It is set off by markup, and not only by its colon.</param>
/// <param name="HasShortValue">What follows is no sentence.</param>
internal sealed partial record Label(string Name, bool IsMarked, bool HasShortValue)
{
    // In letters.
    private const int LongestValue = 40;

    public static Label? Of(string line)
    {
        if (Start().Match(line) is not { Success: true } found)
        {
            return null;
        }

        var isShort = line.AsSpan(found.Length).Trim() is [.., not ('.' or '!' or '?' or '。')] value && Loss.Information(value) <= LongestValue;
        return new Label(found.Groups["name"].Value.Trim().ToUpperInvariant(), found.Groups["mark"].Success, isShort);
    }

    [GeneratedRegex(
        """
        ^\s*([-*+]\s+)?([\p{So}\p{Cs}\uFE0F\u200D]+\s?)?(
            (?<mark>\*\*|__|\*|_|`)(?<name>[^*_`:：]{1,40})([:：]\k<mark> | \k<mark>(\s?[:：] | \s[-–—]\s))
          | (?<mark>\[)(?<name>[^\]^]{1,40})\]\([^)]*\)([:：] | \s[-–—]\s)
          | (?<name>[\p{L}…][\p{L}\p{M}\p{N}_/\#-]{0,24}(\s[\p{L}\p{M}\p{N}/\#-]{1,24}){0,3})(\s?:(\s|$) | ： | \s=\s)
        )
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Start();
}
