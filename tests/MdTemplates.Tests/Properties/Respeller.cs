using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace MdTemplates.Tests.Properties;

/// <summary>Saves a page as an editor might: other bullets and emphasis marks, closed headings, entities, wrapped lines and CRLF.</summary>
internal static class Respeller
{
    private static readonly MarkdownPipeline Pipeline =
        new MarkdownPipelineBuilder().UsePreciseSourceLocation().UseYamlFrontMatter().UsePipeTables(new PipeTableOptions { UseGfmRules = true }).Build();

    public static string Respell(string page)
    {
        var edits = Markdown.Parse(page, Pipeline).Descendants().SelectMany(node => Edits(node, page)).OrderByDescending(edit => edit.At);
        return edits.Aggregate(page, (text, edit) => text.Remove(edit.At, edit.Length).Insert(edit.At, edit.Text)).Replace("\n", "\r\n");
    }

    private static IEnumerable<(int At, int Length, string Text)> Edits(MarkdownObject node, string page) => node switch
    {
        ListItemBlock { Parent: ListBlock { BulletType: '-' } } => [(page.IndexOf('-', node.Span.Start), 1, "+")],
        HeadingBlock { IsSetext: false, Inline.LastChild: LiteralInline { Content.Length: > 0 } last } when char.IsLetter(page[last.Span.End]) => [(last.Span.End + 1, 0, " ##")],
        EmphasisInline { DelimiterChar: '*', DelimiterCount: var width } when StandsFree(node, page) =>
            [(node.Span.Start, width, new string('_', width)), (node.Span.End + 1 - width, width, new string('_', width))],
        LiteralInline literal => Regex.Matches(page.Substring(node.Span.Start, node.Span.Length), "é|(?<=[a-z]) (?=[a-z])")
            .Select(match => (node.Span.Start + match.Index, 1, match.Value == "é" ? "&eacute;" : CanWrap(literal, page) ? "\n" : "  ")),
        _ => [],
    };

    private static bool StandsFree(MarkdownObject node, string page) => char.IsWhiteSpace(page[node.Span.Start - 1]) && char.IsWhiteSpace(page[node.Span.End + 1]);

    // A footnote wrapped after its first word would become a link definition.
    private static bool CanWrap(Inline inline, string page) => inline.Parent?.ParentBlock is ParagraphBlock { Parent: not TableCell } paragraph && page[paragraph.Span.Start + 1] != '^';
}
