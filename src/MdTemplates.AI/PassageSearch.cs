using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Text;
using MdTemplates.Typing;

namespace MdTemplates.AI;

/// <summary>Finds a value in the passages that the model was shown: as whole words and numbers, however they are spelled or wrapped.</summary>
internal sealed class PassageSearch
{
    // Wider than what reads as a number, so that no part of 1.2.3 passes for one.
    private static readonly Regex Numeral = new("""
        (?:(?<![\p{L}\d])[-\u2212])?
        (?:\d{1,3}(?:[\u0020\u00A0\u2009\u202F]\d{3}(?!\d))+ | \d+ | (?<![\p{L}\d.])\.\d+)
        (?:[.,]\d+)* (?:[eE][-+]?\d+)?
        """, RegexOptions.IgnorePatternWhitespace);

    private readonly Document document;
    private readonly List<TokenRange> passages;
    private readonly List<(TokenRange Tokens, JsonNode? Value)> numerals;
    private readonly HashSet<int> insideNumerals;

    public PassageSearch(Question question)
    {
        document = question.Document;
        passages = question.Passages.ConvertAll(span => document.Within(span.Start, span.Start + span.Length));
        numerals = [..
            from passage in passages
            from numeral in Numeral.Matches(document.Slice(passage).ToString())
            let start = passage.Start + numeral.Index
            let reading = NumberReading.Of(numeral.Value, isWhole: false, new NumberContext(question.Culture))
            select (new TokenRange(start, start + numeral.Length), reading.Value)];
        insideNumerals = [.. numerals.SelectMany(numeral => Enumerable.Range(numeral.Tokens.Start + 1, numeral.Tokens.Length - 1))];
    }

    /// <summary>Every place of a text or a number.</summary>
    public IEnumerable<TokenRange> PlacesOf(JsonNode? value)
    {
        if (!JsonText.IsString(value, out var text))
        {
            return numerals.Where(numeral => numeral.Value is not null && JsonNode.DeepEquals(numeral.Value, value) && !SplitsWord(numeral.Tokens.Start)).Select(numeral => numeral.Tokens);
        }

        // A part of a paragraph has no paragraph around it, and code is not Markdown at all.
        var parsed = Document.TryParse(text);
        var isParagraph = parsed is { Tokens: [Token.Paragraph, ..] } && parsed.Node(0) == parsed.All;
        return Find(isParagraph ? parsed!.Tokens[1..^1] : parsed?.Tokens ?? "").Union(Token.HasStructure(text) ? [] : Find(text));
    }

    private static bool IsInWord(char token) =>
        char.IsLetterOrDigit(token) || char.GetUnicodeCategory(token) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private IEnumerable<TokenRange> Find(string tokens)
    {
        foreach (var passage in tokens.All(token => char.IsWhiteSpace(token) || char.IsPunctuation(token)) ? [] : passages)
        {
            for (var at = passage.Start; document.Slice(passage with { Start = at }).IndexOf(tokens) is >= 0 and var found; at += found + 1)
            {
                var range = new TokenRange(at + found, at + found + tokens.Length);
                if (!SplitsWord(range.Start) && !SplitsWord(range.End))
                {
                    yield return range;
                }
            }
        }
    }

    private bool SplitsWord(int at) => insideNumerals.Contains(at)
        || (at > 0 && at < document.Tokens.Length && IsInWord(document[at - 1]) && IsInWord(document[at]) && !TextDiff.StandsAlone(document[at]));
}
