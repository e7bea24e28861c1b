using System.Text.RegularExpressions;
using MdTemplates.Documents;

namespace MdTemplates.Changes.Patching;

/// <summary>The markup that rich-text editors drop without being asked: HTML, comments, footnotes and titles.</summary>
internal static class Fragile
{
    private const RegexOptions Linear = RegexOptions.Singleline | RegexOptions.CultureInvariant;

    // These work on tokens, in which raw HTML and footnotes are plain text.
    private static readonly Regex Footnote = new(@"\[\^[^\]\s]{1,100}\]", Linear);
    private static readonly Regex Unseen = new(
        $@"{Token.Paragraph}\[\^[^\]\s]{{1,100}}\]:[^{Token.Paragraph}-{Token.Field}]*|\[\^[^\]\s]{{1,100}}\]|<!--.{{0,5000}}?-->|<[^<>]*>|[{Token.Url}{Token.Title}][^{Token.Close}]*|[^\p{{L}}\p{{N}}]", Linear);

    public static bool IsIn(ReadOnlySpan<char> tokens) => Count(tokens) > 0;

    /// <summary>Whether the new tokens have less of it than the old, and the same words.</summary>
    public static bool IsOnlyLoss(ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        Count(before) is > 0 and var count && Count(after) < count && Unseen.Replace(before.ToString(), "") == Unseen.Replace(after.ToString(), "");

    private static int Count(ReadOnlySpan<char> tokens) =>
        tokens.Count(Token.Html) + tokens.Count(Token.HtmlBlock) + tokens.Count(Token.Title) + (tokens.Contains("[^", StringComparison.Ordinal) ? Footnote.Count(tokens) : 0);
}
