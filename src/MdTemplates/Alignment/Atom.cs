using System.Net;
using System.Text.RegularExpressions;

namespace MdTemplates.Alignment;

/// <summary>A word or a punctuation mark of a source. What lies between two atoms is white space and markup.</summary>
/// <param name="Start">Its offset.</param>
/// <param name="End">The offset after it.</param>
/// <param name="Text">What it reads as.</param>
internal readonly partial record struct Atom(int Start, int End, string Text)
{
    private const string LineStart = @"^[ \t>]*";
    private const string FenceLine = @"(?:`{3,}[^`\n]*|~{3,}.*)$";
    private const string RuleLine = @"[:|][:| \t]*-[-:| \t\r]*$|[-=][-=:| \t\r]*$";
    private const string BlockMarkers = @"(?:(?:[-+*]|\d{1,9}[.)]|#{1,6})[ \t]+)*";
    private const string Markup = $"(?<markup>{LineStart}(?:{FenceLine}|{RuleLine}|{BlockMarkers})(?<!^))";

    // Ideographs and kana are words by themselves.
    private const string Word = @"[\p{L}\p{M}\p{N}-[\u2E80-\u9FFF]]+";

    public static List<Atom> In(string source) => [.. AtomOrMarkup().Matches(source).Where(match => !match.Groups["markup"].Success)
        .Select(match => new Atom(match.Index, match.Index + match.Length, match.Value is ['&', _, ..] ? WebUtility.HtmlDecode(match.Value) : match.Value))];

    [GeneratedRegex($@"{Markup}|&#?\w{{1,32}};|{Word}|[\uD800-\uDBFF].|[^\s\\*_`~]", RegexOptions.Multiline)]
    private static partial Regex AtomOrMarkup();
}
