using System.Text.RegularExpressions;
using MdTemplates.Conventions.Blocks;
using MdTemplates.Documents;

namespace MdTemplates.Conventions.Objects;

/// <summary>A line of a paragraph that its writer may have meant as a key with a value.</summary>
/// <param name="Label">The tokens of the key.</param>
/// <param name="IsBold">Whether it is spelled as the conventions ask, and not as <c>key: value</c>.</param>
/// <param name="IsFirst">Whether it starts its paragraph.</param>
internal sealed record PairLine(TokenRange Label, bool IsBold, bool IsFirst)
{
    // More words before the colon, or a sentence's end after it, make the line prose.
    private static readonly Regex PlainPair = new(@"\A\p{L}[\w.-]*(?: [\w.-]+){0,2}: .*[^.!?,;]\z", RegexOptions.NonBacktracking);

    /// <summary>The lines of a paragraph; none for any other block.</summary>
    public static IEnumerable<PairLine> In(Document page, int block)
    {
        var lines = page[block] == Token.Paragraph ? InlineText.Lines(page, page.Content(block)) : [];
        foreach (var line in lines.Where(line => !line.IsEmpty))
        {
            var isFirst = line.Start == block + 1;
            if (page[line.Start] == Token.Strong && LabelledValue.At(page, line.Start, page.Mate(block)) is { } pair)
            {
                yield return new PairLine(pair.Label, IsBold: true, isFirst);
            }
            else if (PlainPair.IsMatch(page.Slice(line)))
            {
                yield return new PairLine(line with { End = line.Start + page.Slice(line).IndexOf(':') }, IsBold: false, isFirst);
            }
        }
    }
}
