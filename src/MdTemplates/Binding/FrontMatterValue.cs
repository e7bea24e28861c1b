using System.Text.Json.Nodes;
using MdTemplates.Documents;

namespace MdTemplates.Binding;

/// <summary>Reads a value of front matter from its blocks. Scalars are texts, to be given their types like any other.</summary>
internal static class FrontMatterValue
{
    public static JsonNode Of(Document document, TokenRange tokens)
    {
        if (tokens.IsEmpty && WrittenAt(document, tokens) is ['[' or '{', ..] empty)
        {
            return empty[0] == '[' ? new JsonArray() : new JsonObject();
        }

        if (tokens.IsEmpty || !Token.IsBlock(document[tokens.Start]))
        {
            return TextOf(document, tokens);
        }

        var blocks = document.Blocks(tokens);
        if (document[tokens.Start] == Token.Bullet)
        {
            return new JsonArray([.. blocks.Select(item => Of(document, document.Content(item)))]);
        }

        if (document[tokens.Start] != Token.Field)
        {
            return TextOf(document, document.Content(tokens.Start));
        }

        var members = new JsonObject();
        foreach (var field in blocks)
        {
            members[TextOf(document, document.Content(field + 1))] = Of(document, new TokenRange(document.Node(field + 1).End, document.Mate(field)));
        }

        return members;
    }

    // An empty collection has no tokens, so its brackets are looked for after the key.
    private static ReadOnlySpan<char> WrittenAt(Document document, TokenRange place) => document.Source.AsSpan(document.SourceOf(place).Start).TrimStart(":= ");

    private static string TextOf(Document document, TokenRange tokens) => Token.Decode(document.Slice(tokens).ToString());
}
