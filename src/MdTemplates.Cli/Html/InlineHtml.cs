using System.Globalization;
using Markdig.Extensions.Footnotes;
using Markdig.Extensions.TaskLists;
using Markdig.Syntax.Inlines;

namespace MdTemplates.Cli.Html;

/// <summary>Writes the inside of a paragraph, heading or cell.</summary>
internal sealed class InlineHtml(HtmlText html, bool loadsImages)
{
    public static string PlainText(Inline? inline) => inline switch
    {
        ContainerInline container => string.Concat(container.Select(PlainText)),
        LiteralInline literal => literal.Content.ToString(),
        CodeInline code => code.Content,
        HtmlEntityInline entity => entity.Transcoded.ToString(),
        AutolinkInline link => link.Url,
        HtmlInline raw => raw.Tag,
        LineBreakInline => " ",
        _ => "",
    };

    public void Children(ContainerInline? container)
    {
        for (var child = container?.FirstChild; child is not null; child = child.NextSibling)
            Write(child);
    }

    private static string Attribute(string name, string? value) => string.IsNullOrEmpty(value) ? "" : $" {name}=\"{HtmlText.Escape(value)}\"";

    private static string Anchor(string address, string? title) =>
        $"<a{Attribute("href", SafeAddress.IsLink(address) ? address : null)}{Attribute("title", title)}>";

    private void Write(Inline inline)
    {
        switch (inline)
        {
            case LinkInline { IsImage: true } image:
                Image(image, image.Url ?? "");
                break;
            case LinkInline link:
                Element(Anchor(link.Url ?? "", link.Title), link, "</a>");
                break;
            case AutolinkInline link:
                Element(Anchor(link.IsEmail ? "mailto:" + link.Url : link.Url, title: null), link, "</a>");
                break;
            case EmphasisInline emphasis:
                var name = emphasis.DelimiterChar == '~' ? "del" : emphasis.DelimiterCount == 2 ? "strong" : "em";
                Element($"<{name}>", emphasis, $"</{name}>");
                break;
            case CodeInline:
                Element("<code>", inline, "</code>");
                break;
            case HtmlInline { Tag: "<br>" or "<br/>" or "<br />" }:
                // The only way to break a line in a table's cell.
                html.Tag("<br>");
                break;
            case HtmlInline:
                Element("<code class=\"raw\">", inline, "</code>");
                break;
            case LineBreakInline lineBreak:
                html.Tag(lineBreak.IsHard ? "<br>\n" : "\n");
                break;
            case TaskList task:
                html.Text(task.Checked ? "☑" : "☐", task.Span.Start, task.Span.End + 1);
                break;
            case FootnoteLink note:
                html.Tag(note.IsBackLink ? "" : string.Create(CultureInfo.InvariantCulture, $"<sup>{note.Footnote.Order}</sup>"));
                break;
            case DelimiterInline unmatched:
                html.Tag(HtmlText.Escape(unmatched.ToLiteral()));
                Children(unmatched);
                break;
            default:
                Element("", inline, "");
                break;
        }
    }

    private void Element(string open, Inline inline, string close)
    {
        html.Tag(open);
        if (inline is ContainerInline container)
            Children(container);
        else
            html.Text(PlainText(inline), inline.Span.Start, inline.Span.End + 1);

        html.Tag(close);
    }

    private void Image(LinkInline image, string address)
    {
        var (description, isSafe) = (PlainText(image), SafeAddress.IsImage(address));
        if (loadsImages && isSafe)
        {
            html.Tag($"<img{Attribute("src", address)} alt=\"{HtmlText.Escape(description)}\"{Attribute("title", image.Title)}>");
            return;
        }

        html.Tag($"<span class=\"image\" data-remote=\"{(isSafe && SafeAddress.IsRemote(address) ? "true" : "false")}\">");
        html.Text(description.Length > 0 ? description : "image", image.Span.Start, image.Span.End + 1);
        html.Tag("</span>");
    }
}
