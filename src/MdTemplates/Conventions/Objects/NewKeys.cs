using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Conventions.Objects;

/// <summary>An inferred template has no slot for a new key, so the text above would take it in. This holds such a change.</summary>
internal sealed class NewKeys
{
    private readonly List<(int Offset, string Text, bool StartsItem)> labels = [];

    public NewKeys(Document page) => Collect(page, page.All, isItem: false);

    public Evidence? Veto(Change change)
    {
        var isListItem = change.Path is [.., >= '0' and <= '9', ']'];
        var first = Search.First(labels.Count, i => labels[i].Offset >= change.Span.Start);
        var within = labels.Skip(first).TakeWhile(label => label.Offset < change.Span.Start + change.Span.Length).Where(label => !(label.StartsItem && isListItem)).ToList();
        if (within.Count == 0)
        {
            return null;
        }

        var (before, after) = (TokensOf(change.OldValue), TokensOf(change.NewValue));
        var (oldText, newText) = (Token.TextOf(before), Token.TextOf(after));
        var gainsHeading = Headings(after) > Headings(before);
        bool IsNew(string label) => label.EndsWith(':') ? newText.AsSpan().Count(label) > oldText.AsSpan().Count(label) : gainsHeading;

        return within.Select(label => label.Text).Distinct().FirstOrDefault(IsNew) is { } key ? ObjectMessages.TakesInKey(key) : null;
    }

    private static int Headings(string tokens) => tokens.Count(Token.IsHeading);

    private static string TokensOf(JsonNode? value) => value switch
    {
        JsonObject or JsonArray => string.Concat(JsonText.ValuesOf(value).Select(TokensOf)),
        _ => JsonText.IsString(value, out var text) ? Document.TryParse(text)?.Tokens ?? "" : "",
    };

    // What stands in a quote is text by convention.
    private void Collect(Document page, TokenRange range, bool isItem)
    {
        var blocks = page.Blocks(range);
        foreach (var block in blocks)
        {
            if (Token.IsItem(page[block]))
            {
                Collect(page, page.Content(block), isItem: true);
            }
            else if (Token.IsHeading(page[block]))
            {
                labels.Add((page.Start(block), Token.TextOf(page.Slice(page.Content(block))).TrimEnd(':'), false));
            }

            foreach (var line in PairLine.In(page, block))
            {
                var startsItem = isItem && block == blocks[0] && line.IsFirst;
                if (line.IsBold || !startsItem)
                {
                    labels.Add((page.Start(line.Label.Start), $"{Token.TextOf(page.Slice(line.Label))}:", startsItem));
                }
            }
        }
    }
}
