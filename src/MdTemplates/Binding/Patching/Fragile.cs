using System.Text.RegularExpressions;
using MdTemplates.Documents;

namespace MdTemplates.Binding.Patching;

/// <summary>The markup that rich-text editors drop without being asked: HTML, comments, footnotes, titles, attributes and some styles.</summary>
internal static class Fragile
{
    public const string FootnoteStart = "[^";

    private const RegexOptions Linear = RegexOptions.Singleline | RegexOptions.CultureInvariant;

    // These work on tokens, in which raw HTML and footnotes are plain text.
    private const string FootnoteMark = @"\[\^[^\]\s]{1,100}\]";
    private const string CommentOrTag = "<!--.{0,5000}?-->|<[^<>]*>";
    private const string Attributes = @"\{(?::| ?[#.][\w-]|[\w-]{1,30}=)[^{}\n]{0,200}\}";
    private const string NoLetterOrDigit = @"[^\p{L}\p{N}]";
    private static readonly string FootnoteText = $"{Token.Paragraph}{FootnoteMark}:[^{Token.Paragraph}-{Token.Field}]*";
    private static readonly string LinkTarget = $"[{Token.Url}{Token.Title}][^{Token.Close}]*";

    // An editor that knows no footnotes takes one of a single word for a link definition, and its mark for a link.
    private static readonly string LinkedMark = $@"{Token.Link}\^[^\s{Token.Url}]{{1,100}}";

    private static readonly Regex Footnote = new(FootnoteMark, Linear);
    private static readonly Regex AllButWords =
        new($"{FootnoteText}|{FootnoteMark}|{LinkedMark}|{CommentOrTag}|{Attributes}|{LinkTarget}|{NoLetterOrDigit}", Linear);
    private static readonly Regex AttributeList = new(Attributes, Linear);

    public static bool IsIn(ReadOnlySpan<char> tokens) => Count(tokens) > 0;

    /// <summary>Whether a piece of text is a comment or a footnote's mark, which no word beside it needs.</summary>
    public static bool IsNote(ReadOnlySpan<char> piece) => piece is [Token.Html, '<', '!', ..] || (piece.StartsWith(FootnoteStart) && Footnote.IsMatch(piece));

    /// <summary>Whether the new tokens have less of it than the old, and the same words.</summary>
    public static bool IsOnlyLoss(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        var hasLess = (Count(before) is > 0 and var count && Count(after) < count) || IsBreakEscaped(before, after) || AreTildesMisread(before, after);
        return (hasLess && WordsOf(before) == WordsOf(after)) || Styles.AreOnlyRegrouped(before, after);
    }

    /// <summary>Whether the new tokens are the old ones without their markup, which is all that most editors keep of an image's description.</summary>
    public static bool IsStripped(ReadOnlySpan<char> before, ReadOnlySpan<char> after) => Token.HasStructure(before) && after.SequenceEqual(Token.TextOf(before));

    // An editor that knows no HTML shows the tag of a line break as text.
    private static bool IsBreakEscaped(ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        after.Count(Token.Break) < before.Count(Token.Break) && after.Count("<br") > before.Count("<br");

    // Editors disagree on which tildes strike text through, and so on which need an escape.
    private static bool AreTildesMisread(ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        (after.Count(Token.Strike) - before.Count(Token.Strike)) * (after.Count('~') - before.Count('~')) < 0;

    private static string WordsOf(ReadOnlySpan<char> tokens) => AllButWords.Replace(tokens.ToString(), "");

    private static int Count(ReadOnlySpan<char> tokens)
    {
        var footnotes = tokens.Contains(FootnoteStart, StringComparison.Ordinal) ? Footnote.Count(tokens) : 0;
        var attributes = tokens.Contains('{') ? AttributeList.Count(tokens) : 0;
        return tokens.Count(Token.Html) + tokens.Count(Token.HtmlBlock) + tokens.Count(Token.Title) + footnotes + attributes;
    }
}
