using System.Text;
using System.Text.RegularExpressions;

namespace MdTemplates.Files.Views;

/// <summary>Makes a name that is safe as an id, in an address and as a file's name on any system.</summary>
internal static class Slug
{
    // At three bytes a character, this stays within a file name's 255.
    private const int Longest = 60;

    private static readonly Regex Word = new(@"[\p{L}\p{Nd}][\p{L}\p{M}\p{Nd}]*");
    private static readonly Regex WindowsDevice = new(@"^(con|prn|aux|nul|com\d|lpt\d)$");

    public static string Of(string text, string fallback, Func<string, bool> isTaken)
    {
        var words = string.Join('-', Word.Matches(text).Select(word => word.Value.Normalize(NormalizationForm.FormC).ToLowerInvariant()));
        var stem = words.Length == 0 ? fallback : words[..Math.Min(words.Length, Longest)].TrimEnd('-');
        var slug = stem;
        for (var number = 2; isTaken(slug) || WindowsDevice.IsMatch(slug); number++)
        {
            slug = $"{stem}-{number}";
        }

        return slug;
    }
}
