using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Documents;
using MdTemplates.Syntax;
using MdTemplates.Typing;

namespace MdTemplates.AI;

/// <summary>Finds a value in the passages that the model was shown: as whole words, however they are spelled or wrapped.</summary>
internal sealed class PassageSearch(Question question)
{
    private static readonly Regex Numeral = new(@"(?<![\p{L}\d.,])-?\d+(?:[.,]\d+)*");

    private readonly Document document = question.Document;
    private readonly List<TokenRange> passages = question.Passages.ConvertAll(span => question.Document.Within(span.Start, span.Start + span.Length));

    public SourceSpan? Text(string text)
    {
        // A part of a paragraph has no paragraph around it, and code is not Markdown at all.
        var parsed = Document.TryParse(text);
        var isParagraph = parsed is { Tokens: [Token.Paragraph, ..] } && parsed.Node(0) == parsed.All;
        return Find(isParagraph ? parsed!.Tokens[1..^1] : parsed?.Tokens) ?? Find(text);
    }

    public SourceSpan? Number(JsonNode number) => (
        from passage in passages
        from numeral in Numeral.Matches(document.Slice(passage).ToString())
        where NumberText.Read(numeral.Value) is { } read && JsonNumber.ToDouble(read) == JsonNumber.ToDouble(number)
        select (SourceSpan?)document.SpanOf(new TokenRange(passage.Start + numeral.Index, passage.Start + numeral.Index + numeral.Length))).FirstOrDefault();

    private SourceSpan? Find(string? tokens)
    {
        foreach (var passage in string.IsNullOrWhiteSpace(tokens) ? [] : passages)
        {
            for (var at = passage.Start; document.Slice(passage with { Start = at }).IndexOf(tokens) is >= 0 and var found; at += found + 1)
            {
                var range = new TokenRange(at + found, at + found + tokens!.Length);
                if (!SplitsWord(range.Start) && !SplitsWord(range.End))
                {
                    return document.SpanOf(range);
                }
            }
        }

        return null;
    }

    private bool SplitsWord(int at) => at > 0 && at < document.Tokens.Length
        && char.IsLetterOrDigit(document[at - 1]) && char.IsLetterOrDigit(document[at]) && !Matching.TextDiff.StandsAlone(document[at]);
}
