using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace MdTemplates.Files.Yaml;

/// <summary>Finds the places in a YAML text that is known to be valid. Only the marks of scalars are exact, so the rest is found from them.</summary>
internal sealed class YamlSyntaxReader(YamlSource source)
{
    private readonly string text = source.Text;
    private readonly Parser parser = new(new StringReader(source.Text));
    private readonly Dictionary<string, YamlSyntax> anchors = [];

    /// <summary>Null when the text has no document.</summary>
    public YamlSyntax? Read()
    {
        parser.Consume<StreamStart>();
        return parser.TryConsume<DocumentStart>(out var document) ? Read(document.IsImplicit ? 0 : (int)document.End.Index) : null;
    }

    private YamlSyntax Read(int slot)
    {
        var next = parser.Consume<ParsingEvent>();
        var (start, end) = ((int)next.Start.Index, (int)next.End.Index);
        var anchor = next is NodeEvent { Anchor.IsEmpty: false } node ? node.Anchor.Value : null;
        var syntax = next switch
        {
            AnchorAlias alias => new YamlSyntax { Start = start, ContentStart = start, End = end, Target = anchors[alias.Value.Value] },
            Scalar scalar => ReadScalar(scalar, anchor, slot),
            _ => ReadCollection(new YamlSyntax
            {
                Start = start,
                Anchor = anchor,
                IsMapping = next is MappingStart,
                IsFlow = next is MappingStart { Style: MappingStyle.Flow } or SequenceStart { Style: SequenceStyle.Flow },
            }),
        };
        syntax.Target?.IsAliased = true;
        if (anchor is not null)
        {
            anchors[anchor] = syntax;
        }

        return syntax;
    }

    private YamlSyntax ReadScalar(Scalar scalar, string? anchor, int slot)
    {
        var (start, end) = ((int)scalar.Start.Index, (int)scalar.End.Index);
        var isEmpty = scalar is { Style: ScalarStyle.Plain, Value: "" };
        (start, end) = isEmpty && anchor is null && scalar.Tag.IsEmpty ? (slot, slot) : (start, isEmpty ? Math.Min(end, PropertiesEnd(start)) : end);
        var syntax = new YamlSyntax { Start = start, ContentStart = isEmpty ? end : SkipProperties(start), End = end, Anchor = anchor, Scalar = scalar.Value, Style = scalar.Style };
        syntax.IsTagged = !scalar.Tag.IsEmpty;
        if (syntax.IsBlockScalar)
        {
            // The mark lies after the blank lines below it, which are its own only if it keeps them.
            var keeps = text.AsSpan(syntax.ContentStart, Math.Min(3, end - syntax.ContentStart)).Contains('+');
            var body = text.AsSpan(0, end);
            syntax.End = keeps && body.TrimEnd(' ') is [.., '\n' or '\r'] lines ? lines.Length - (lines.EndsWith("\r\n") ? 2 : 1) : source.LineEnd(body.TrimEnd().Length);
        }

        return syntax;
    }

    private YamlSyntax ReadCollection(YamlSyntax collection)
    {
        // A pair inside a flow sequence is a mapping with no braces of its own.
        var at = collection.ContentStart = SkipProperties(collection.Start);
        var hasBrackets = collection.IsFlow && text[at] is '[' or '{';
        at += hasBrackets ? 1 : 0;
        while (!parser.TryConsume<MappingEnd>(out _) && !parser.TryConsume<SequenceEnd>(out _))
        {
            at = SkipComma(at, collection.IsFlow);
            collection.Entries.Add(collection.IsMapping ? ReadMember(at) : ReadItem(at, collection.IsFlow));
            at = collection.Entries[^1].Value.End;
        }

        collection.End = hasBrackets ? SkipComma(at, isFlow: true) + 1 : at;
        collection.ContentStart = hasBrackets ? collection.ContentStart : collection.Entries[0].Start;
        return collection;
    }

    private YamlEntry ReadItem(int at, bool isFlow)
    {
        // A sequence that is not indented starts, by its mark, after its first dash.
        var dash = isFlow || text[at] == '-' && IsBlank(at + 1) ? at : text.LastIndexOf('-', at - 1);
        return new YamlEntry(dash, null, isFlow ? at : dash + 1, Read(isFlow ? at : dash + 1));
    }

    private YamlEntry ReadMember(int at)
    {
        var key = Read(at);
        var colon = source.SkipTrivia(key.End);
        var slot = colon < text.Length && text[colon] == ':' ? colon + 1 : key.End;
        return new YamlEntry(Math.Min(at, key.Start), key, slot, Read(slot));
    }

    private int SkipComma(int at, bool isFlow) => source.SkipTrivia(at) is var next && isFlow && text[next] == ',' ? source.SkipTrivia(next + 1) : next;

    private int SkipProperties(int at) => PropertiesEnd(at) is var end && end > at ? source.SkipTrivia(end) : at;

    private int PropertiesEnd(int end)
    {
        for (var at = end; at < text.Length && text[at] is '&' or '!'; at = source.SkipTrivia(end))
        {
            for (end = at; !IsBlank(end);)
            {
                end++;
            }
        }

        return end;
    }

    private bool IsBlank(int at) => at >= text.Length || text[at] is ' ' or '\t' or '\r' or '\n';
}
