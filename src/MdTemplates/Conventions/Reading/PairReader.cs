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

    /// <summary>More words with no value after them are a lead-in, such as "Here is the data:".</summary>
    private const int MostWordsOfBareKey = 3;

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
                var lines = Unwrapped(InlineText.Lines(document, block.Tokens));
                lines.ForEach(line => Line(line, mayIntroduce: line == lines[^1] && CanBeIntroduced(next)));
            }

            Read(block.Children);
        }
    }

    private bool CanBeIntroduced(MarkdownBlock? next) => next?.Kind switch
    {
        BlockKind.List or BlockKind.Table or BlockKind.Code or BlockKind.Quote => true,
        BlockKind.Paragraph => Split(InlineText.Lines(document, next.Tokens)[0]) is null,
        _ => false,
    };

    /// <summary>Joins to a pair the lines that carry on its value: one below a bare key, and those that start in lower case.</summary>
    private List<TokenRange> Unwrapped(List<TokenRange> lines)
    {
        List<TokenRange> joined = [];
        var (isInPair, awaitsValue) = (false, false);
        foreach (var line in lines)
        {
            var pair = Split(line);
            var carriesOn = !line.IsEmpty && char.IsLower(document[line.Start]) && !document.Slice(line).Contains(": ", StringComparison.Ordinal);
            if (pair is null && isInPair && (awaitsValue || carriesOn))
            {
                joined[^1] = joined[^1] with { End = line.End };
            }
            else
            {
                joined.Add(line);
                isInPair = pair is not null;
            }

            awaitsValue = pair is var (_, value) && InlineText.Trim(document, value).IsEmpty;
        }

        return joined;
    }

    private void Line(TokenRange line, bool mayIntroduce)
    {
        if (Split(line) is not var (before, after))
        {
            return;
        }

        var (key, value) = (values.Plain(before), values.Text(InlineText.Trim(document, after)));
        var isKey = key.Length <= LongestKey && key.Any(char.IsLetterOrDigit) && key[0] != '|' && !key.Contains("://", StringComparison.Ordinal);
        var isLeadIn = value.Length == 0 && (mayIntroduce || key.Count(char.IsWhiteSpace) >= MostWordsOfBareKey);
        if (isKey && !isLeadIn)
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
