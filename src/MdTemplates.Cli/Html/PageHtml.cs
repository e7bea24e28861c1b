using System.Globalization;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Footnotes;
using Markdig.Extensions.Tables;
using Markdig.Syntax;

namespace MdTemplates.Cli.Html;

/// <summary>
/// Writes a page as HTML in which nothing of the page can run. Every tag comes from this folder, and all else is escaped: that is why
/// Markdig's renderer, which passes HTML and addresses through and knows no marks, is not used.
/// </summary>
internal sealed class PageHtml
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePreciseSourceLocation()
        .UsePipeTables(new PipeTableOptions { UseGfmRules = true })
        .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough)
        .UseAutoLinks()
        .UseTaskLists()
        .UseFootnotes()
        .Build();

    private readonly HtmlText html;
    private readonly InlineHtml inlines;

    private PageHtml(HtmlText html, bool loadsImages) => (this.html, inlines) = (html, new InlineHtml(html, loadsImages));

    /// <param name="markdown">With line feeds.</param>
    /// <param name="marks">One that covers no visible text becomes an empty <c>mark</c> of class <c>gap</c>.</param>
    /// <param name="loadsImages">Otherwise an image is shown by its description.</param>
    public static string Render(string markdown, IReadOnlyList<PageMark> marks, bool loadsImages)
    {
        var (frontMatter, document) = Parse(markdown);
        string Write(HtmlText html)
        {
            var page = new PageHtml(html, loadsImages);
            page.Source("front-matter", markdown, frontMatter);
            if (document is null)
                page.Source("raw", markdown, markdown.Length, frontMatter);
            else
                page.Blocks(document);

            return html.Finish();
        }

        var trial = new HtmlText(marks, []);
        var text = Write(trial);
        var gaps = marks.Where(mark => !trial.Shown.Contains(mark.Id)).DistinctBy(mark => mark.Id).ToList();
        return gaps.Count == 0 ? text : Write(new HtmlText(marks, gaps));
    }

    /// <summary>The page for readers, without its front matter.</summary>
    public static string Body(string markdown) => Render(markdown[FrontMatterEnd(markdown)..].Insert(0, "\n"), [], loadsImages: true);

    /// <summary>The text of the first heading, if there is one.</summary>
    public static string? TitleOf(string markdown) =>
        Parse(markdown).Document?.OfType<HeadingBlock>().FirstOrDefault() is { } heading ? InlineHtml.PlainText(heading.Inline) : null;

    private static int FrontMatterEnd(string markdown)
    {
        var fence = markdown.StartsWith("---\n", StringComparison.Ordinal) ? "\n---" : markdown.StartsWith("+++\n", StringComparison.Ordinal) ? "\n+++" : null;
        return fence is not null && (markdown + "\n").IndexOf(fence + "\n", StringComparison.Ordinal) is > 0 and var end ? end + fence.Length : 0;
    }

    private static (int FrontMatter, MarkdownDocument? Document) Parse(string markdown)
    {
        var end = FrontMatterEnd(markdown);
        try
        {
            // Blank lines in its place keep the offsets.
            return (end, Markdown.Parse(new string('\n', end) + markdown[end..], Pipeline));
        }
        catch (ArgumentException)
        {
            // Nested too deeply for Markdig.
            return (end, null);
        }
    }

    private void Source(string kind, string markdown, int end, int start = 0)
    {
        if (end == start)
            return;

        html.Tag($"<pre class=\"{kind}\">");
        html.Text(markdown[start..end], start, end);
        html.Tag("</pre>\n");
    }

    private void Blocks(ContainerBlock container)
    {
        foreach (var block in container)
            Write(block);
    }

    private void Write(Block block)
    {
        switch (block)
        {
            case HeadingBlock heading:
                Element(string.Create(CultureInfo.InvariantCulture, $"h{heading.Level}"), block);
                break;
            case ParagraphBlock { Parent: TableCell or ListItemBlock { Parent: ListBlock { IsLoose: false } } } bare:
                inlines.Children(bare.Inline);
                break;
            case ParagraphBlock:
                Element("p", block);
                break;
            case ListBlock { IsOrdered: true } list:
                Element("ol", block, list.OrderedStart is null or "1" ? "" : $" start=\"{HtmlText.Escape(list.OrderedStart)}\"");
                break;
            case ListBlock:
                Element("ul", block);
                break;
            case FootnoteGroup:
                Element("ol", block, " class=\"footnotes\"");
                break;
            case ListItemBlock or Footnote:
                Element("li", block);
                break;
            case QuoteBlock:
                Element("blockquote", block);
                break;
            case ThematicBreakBlock:
                html.Tag("<hr>\n");
                break;
            case Table table:
                Rows(table);
                break;
            case HtmlBlock raw:
                Lines("<pre class=\"raw\">", raw, "</pre>\n");
                break;
            case CodeBlock code:
                var language = (code as FencedCodeBlock)?.Info is [_, ..] info ? $" class=\"language-{HtmlText.Escape(info)}\"" : "";
                Lines($"<pre><code{language}>", code, "</code></pre>\n");
                break;
        }
    }

    private void Element(string name, Block block, string attributes = "")
    {
        html.Tag($"<{name}{attributes}>{(block is ListBlock or QuoteBlock or FootnoteGroup ? "\n" : "")}");
        if (block is ContainerBlock container)
            Blocks(container);
        else
            inlines.Children(((LeafBlock)block).Inline);

        html.Tag($"</{name}>\n");
    }

    private void Rows(Table table)
    {
        html.Tag("<table>\n");
        foreach (var row in table.OfType<TableRow>())
        {
            html.Tag(row.IsHeader ? "<thead>\n<tr>\n" : "<tr>\n");
            foreach (var (column, cell) in row.Index())
            {
                Element(row.IsHeader ? "th" : "td", cell, table.ColumnDefinitions.ElementAtOrDefault(column)?.Alignment switch
                {
                    TableColumnAlign.Center => " align=\"center\"",
                    TableColumnAlign.Right => " align=\"right\"",
                    _ => "",
                });
            }

            html.Tag(row.IsHeader ? "</tr>\n</thead>\n" : "</tr>\n");
        }

        html.Tag("</table>\n");
    }

    private void Lines(string open, LeafBlock block, string close)
    {
        html.Tag(open);
        foreach (var line in block.Lines.Lines.AsSpan(0, block.Lines.Count))
        {
            html.Text(line.Slice.ToString(), line.Slice.Start, line.Slice.End + 1);
            html.Tag("\n");
        }

        html.Tag(close);
    }
}
