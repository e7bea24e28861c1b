using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace MdTemplates.Tests.Rendering;

/// <summary>Where each word of a page stands, by Markdig's and YamlDotNet's own trees rather than by the engine's tokens.</summary>
internal static class Structure
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables(new PipeTableOptions { UseGfmRules = true })
        .UseEmphasisExtras(Markdig.Extensions.EmphasisExtras.EmphasisExtraOptions.Strikethrough)
        .Build();

    private static readonly Regex Word = new("(?<!%.)[A-Z][a-y]{2,}");
    private static readonly Regex FrontMatter = new(@"\A---\n(.*?\n)?---\n", RegexOptions.Singleline);

    /// <summary>A line for each capitalised word, with the elements around it.</summary>
    public static List<string> Of(string markdown)
    {
        var front = FrontMatter.Match(markdown);
        return [.. Yaml(front.Groups[1].Value), .. Of(Markdown.Parse(markdown[front.Length..], Pipeline), "")];
    }

    private static IEnumerable<string> Yaml(string text)
    {
        var stream = new YamlStream();
        try
        {
            stream.Load(new StringReader(text));
            return stream.Documents.SelectMany(document => Of(document.RootNode, "yaml"));
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            return [error.Message];
        }
    }

    private static IEnumerable<string> Of(YamlNode node, string path) => node switch
    {
        YamlMappingNode map => map.SelectMany(entry => Of(entry.Key, $"{path}/key").Concat(Of(entry.Value, $"{path}/value"))),
        YamlSequenceNode items => items.SelectMany(item => Of(item, $"{path}/item")),
        _ => Words(node.ToString(), path),
    };

    private static IEnumerable<string> Of(MarkdownObject node, string path)
    {
        path += node switch
        {
            HeadingBlock heading => $"/h{heading.Level}",
            TableCell cell => $"/cell{cell.Parent.IndexOf(cell)}",
            EmphasisInline emphasis => emphasis.DelimiterChar == '~' ? "/strike" : $"/emphasis{emphasis.DelimiterCount}",
            DelimiterInline or LiteralInline => "",
            _ => $"/{node.GetType().Name}",
        };
        return node switch
        {
            ContainerBlock blocks => blocks.SelectMany(block => Of(block, path)),
            FencedCodeBlock fence => Words($"{fence.Info} {fence.Arguments}", $"{path}/info").Concat(Words(fence.Lines.ToString(), path)),
            LeafBlock { Inline: { } text } => text.SelectMany(inline => Of(inline, path)),
            LeafBlock leaf => Words(leaf.Lines.ToString(), path),
            LinkInline link => link.SelectMany(inline => Of(inline, path)).Concat(Words(link.Url, $"{path}/url")).Concat(Words(link.Title, $"{path}/title")),
            ContainerInline inlines => inlines.SelectMany(inline => Of(inline, path)),
            LiteralInline literal => Words(literal.Content.ToString(), path),
            CodeInline code => Words(code.Content, path),
            HtmlInline html => Words(html.Tag, path),
            AutolinkInline link => Words(link.Url, path),
            _ => [],
        };
    }

    private static IEnumerable<string> Words(string text, string path) => Word.Matches(text ?? "").Select(word => $"{word.Value} in {path}");
}
