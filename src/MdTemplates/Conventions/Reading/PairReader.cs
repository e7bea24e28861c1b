using System.Text.Json.Nodes;
using MdTemplates.Conventions.Blocks;
using MdTemplates.Conventions.Code;
using MdTemplates.Documents;

namespace MdTemplates.Conventions.Reading;

/// <summary>Reads one document's key-value pairs, one to a line.</summary>
internal sealed class PairReader(BlockTree tree, ValueReader values, IReadOnlyList<string> delimiters)
{
    /// <summary>What stands before a delimiter further along is a sentence, not a key.</summary>
    private const int LongestKey = 80;

    private readonly Document document = tree.Document;
    private readonly List<(string Name, JsonNode? Value)> pairs = [];

    public JsonObject Read()
    {
        pairs.AddRange((tree.FrontMatter() ?? []).Select(member => (values.Key(member.Key), member.Value?.DeepClone())));
        Read(tree.Blocks);
        return KeyNames.ToObject(pairs);
    }

    private void Read(IReadOnlyList<MarkdownBlock> blocks)
    {
        for (var i = 0; i < blocks.Count; i++)
        {
            var block = blocks[i];
            if (block.Kind == BlockKind.DefinitionList)
            {
                JsonNode?[] definitions = [.. block.Children.Select(definition => values.Infer(values.Text(definition.Tokens)))];
                pairs.Add((values.Key(values.Plain(block.Tokens).TrimEnd(':')), definitions is [var only] ? only : new JsonArray(definitions)));
                continue;
            }

            if (block.Kind is BlockKind.Paragraph or BlockKind.Item && StatementReader.Read(block, document).Count == 0)
            {
                var next = block.Kind == BlockKind.Item ? block.Children.ElementAtOrDefault(0) : blocks.ElementAtOrDefault(i + 1);
                var lines = InlineText.Lines(document, block.Tokens);
                lines.ForEach(line => Line(line, mayIntroduce: line == lines[^1] && next?.Kind is BlockKind.List or BlockKind.Table or BlockKind.Code));
            }

            Read(block.Children);
        }
    }

    private void Line(TokenRange line, bool mayIntroduce)
    {
        if (Split(line) is not var (before, after))
        {
            return;
        }

        var (key, value) = (values.Plain(before), values.Text(InlineText.Trim(document, after)));
        var isKey = key.Length <= LongestKey && key.Any(char.IsLetterOrDigit) && key[0] != '|' && !key.Contains("://", StringComparison.Ordinal);
        if (isKey && (value.Length > 0 || !mayIntroduce))
        {
            pairs.Add((values.Key(key), values.Infer(value)));
        }
    }

    private (TokenRange Key, TokenRange Value)? Split(TokenRange line)
    {
        foreach (var token in SourceText.Prose(document, line))
        {
            if (delimiters.Where(delimiter => IsAt(delimiter, token, line)).MaxBy(delimiter => delimiter.Length) is { } found)
            {
                return (line with { End = token }, line with { Start = token + found.Length });
            }
        }

        return null;
    }

    // The marks in 10:30, https://, C:\ and a >= b part nothing.
    private bool IsAt(string delimiter, int token, TokenRange line)
    {
        var rest = document.Slice(line with { Start = token });
        if (delimiter.Length == 0 || !rest.StartsWith(delimiter))
        {
            return false;
        }

        var (before, after) = (document[token - 1], rest.Length > delimiter.Length ? rest[delimiter.Length] : ' ');
        return delimiter switch
        {
            ":" => after is not ('/' or '\\' or ':') && before != ':' && !(char.IsDigit(before) && char.IsDigit(after)) && (before != ' ' || after == ' '),
            "=" => after is not ('=' or '>') && before is not ('=' or '<' or '>' or '!'),
            _ => true,
        };
    }
}
