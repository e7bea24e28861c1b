using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Conventions.Reading;
using MdTemplates.Data.Yaml;
using MdTemplates.Documents;

namespace MdTemplates.Conventions.Blocks;

/// <summary>A document with its blocks, and what was odd about it.</summary>
internal sealed record BlockTree(Document Document, IReadOnlyList<MarkdownBlock> Blocks, IReadOnlyList<Diagnostic> Diagnostics)
{
    private static readonly Regex StartsWithKey = new(@"\A\s*[\w$@-]+:");

    public static BlockTree Parse(string markdown)
    {
        List<Diagnostic> diagnostics = [];
        var document = Document.TryParse(markdown, Flavor.FrontMatter);
        if (document is null || (document.Tokens.StartsWith(Token.FrontMatter) && !HasFields(document, diagnostics)))
        {
            document = Document.TryParse(markdown);
        }

        if (document is null)
        {
            var whole = new MarkdownBlock(BlockKind.Paragraph, markdown.ReplaceLineEnds().TrimEnd()) { Span = SourceSpan.Top with { Length = markdown.Length } };
            return new BlockTree(Document.TryParse("")!, [whole], [ReaderMessages.TooDeep()]);
        }

        var definitions = document.Definitions.Select(definition =>
            new MarkdownBlock(BlockKind.LinkDefinition, markdown[definition.Start..definition.End].ReplaceLineEnds().Trim()) { Span = document.Lines.Span(definition.Start, definition.End) });
        var blocks = new BlockBuilder(document, diagnostics).Build(document.All).Concat(definitions);
        return new BlockTree(document, [.. blocks.OrderBy(block => block.Span.Start)], [.. diagnostics]);
    }

    /// <summary>The lines between the dashes of a document's front matter.</summary>
    public static string YamlOf(Document document)
    {
        var text = document.Source[document.Start(0)..document.Start(document.Mate(0))].ReplaceLineEnds();
        return text[(text.IndexOf('\n') + 1)..(text.LastIndexOf('\n') + 1)];
    }

    public JsonObject? FrontMatter() => Document.Tokens.StartsWith(Token.FrontMatter) ? YamlReader.Read(YamlOf(Document)) as JsonObject ?? [] : null;

    /// <summary>The blocks of a kind at any depth, in order.</summary>
    public IEnumerable<MarkdownBlock> All(BlockKind kind) => Within(Blocks).Where(block => block.Kind == kind);

    public string TitleOf(MarkdownBlock heading) => Token.TextOf(Document.Slice(heading.Tokens)).Trim();

    private static IEnumerable<MarkdownBlock> Within(IEnumerable<MarkdownBlock> blocks) =>
        blocks.SelectMany(block => block.Kind == BlockKind.Table ? [block] : Within(block.Children).Prepend(block));

    // An answer may just as well open with a rule and have another further down.
    private static bool HasFields(Document document, List<Diagnostic> diagnostics)
    {
        var yaml = YamlOf(document);
        try
        {
            return string.IsNullOrWhiteSpace(yaml) || YamlReader.Read(yaml) is JsonObject;
        }
        catch (YamlReadException fault)
        {
            if (StartsWithKey.IsMatch(yaml))
            {
                diagnostics.Add(ReaderMessages.BadFrontMatter(fault.Message, document.SpanOf(document.Node(0))));
            }

            return false;
        }
    }
}
