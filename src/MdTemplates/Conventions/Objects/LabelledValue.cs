using MdTemplates.Documents;

namespace MdTemplates.Conventions.Objects;

/// <summary>A line such as <c>**Key:** value</c> or <c>**Key**: value</c>.</summary>
/// <param name="Label">The tokens of the key.</param>
/// <param name="Lead">The tokens before the value.</param>
/// <param name="Value">The tokens up to the next such line.</param>
internal sealed record LabelledValue(TokenRange Label, TokenRange Lead, TokenRange Value)
{
    /// <summary>The pairs of a paragraph that starts with one; none for any other block.</summary>
    public static List<LabelledValue> In(Document page, int block)
    {
        List<LabelledValue> pairs = [];
        if (page[block] != Token.Paragraph)
        {
            return pairs;
        }

        var end = page.Mate(block);
        for (var token = block + 1; token < end && (token == block + 1 || pairs.Count > 0); token = page.Node(token).End)
        {
            if (page[token] == Token.Strong && (token == block + 1 || page.IsLineEnd(token - 1) || FollowsBreak(page, token)) && At(page, token, end) is { } pair)
            {
                if (pairs is [.., var last])
                {
                    pairs[^1] = last with { Value = new TokenRange(last.Value.Start, token) };
                }

                pairs.Add(pair);
            }
        }

        return pairs;
    }

    public static bool FollowsBreak(Document page, int token) => page[token - 1] == Token.Close && page[page.Mate(token - 1)] == Token.Break;

    /// <summary>The pair that a bold text starts, if a colon ends or follows it.</summary>
    public static LabelledValue? At(Document page, int strong, int end)
    {
        var close = page.Mate(strong);
        var isInside = page[close - 1] == ':';
        if (!isInside && page[close + 1] != ':')
        {
            return null;
        }

        var start = close + (isInside ? 1 : 2);
        return new LabelledValue(new TokenRange(strong + 1, isInside ? close - 1 : close), new TokenRange(strong, start), new TokenRange(start, end));
    }
}
