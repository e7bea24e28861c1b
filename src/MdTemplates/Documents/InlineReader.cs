using Markdig.Syntax.Inlines;
using MdTemplates.Text;

namespace MdTemplates.Documents;

/// <summary>Writes the tokens of the text inside a block.</summary>
internal sealed class InlineReader(TokenWriter writer)
{
    private readonly string source = writer.Source;
    // Footnotes are added after the links' definitions, out of order.
    private readonly int linkDefinitions = writer.Definitions.Count;
    private int depth;

    public static bool IsBreakTag(ReadOnlySpan<char> html) =>
        html.StartsWith("<br", StringComparison.OrdinalIgnoreCase) && html[3..].TrimStart(" /") is ">";

    public void Read(ContainerInline? text, bool startsItem = false)
    {
        var first = writer.Count;
        Children(text);
        if (startsItem && writer.Tokens[first..].StartsWith("[X]"))
        {
            writer.Tokens[first + 1] = 'x';
        }
    }

    private void Children(ContainerInline? container)
    {
        Nesting.Check(depth++);
        for (var inline = container?.FirstChild; inline is not null; inline = inline.NextSibling)
        {
            Inline(inline, inline.Span.Start, inline.Span.End + 1);
        }

        depth--;
    }

    private void Inline(Inline inline, int start, int end)
    {
        switch (inline)
        {
            case LiteralInline literal:
                writer.Decoded(literal.Content.AsSpan(), start, end, isProse: true);
                break;
            case HtmlEntityInline entity:
                foreach (var c in entity.Transcoded.AsSpan())
                {
                    writer.Prose(c, start, end);
                    start = end;
                }

                break;
            case LineBreakInline lineEnd:
                // The break reaches over the next line's prefix, so that it can be replaced as a whole.
                var next = Math.Max(end, inline.NextSibling?.Span.Start ?? end);
                if (lineEnd.IsHard)
                {
                    writer.Break(Math.Min(start, writer.Position), next);
                }
                else
                {
                    writer.Prose(' ', Math.Min(start, writer.Position), next);
                }

                break;
            case CodeInline code:
                writer.Open(Token.CodeSpan, start);
                writer.Decoded(code.ContentSpan.IsWhiteSpace() ? "" : code.ContentSpan, start + code.DelimiterCount, end - code.DelimiterCount);
                writer.Close(end);
                break;
            case HtmlInline html when IsBreakTag(html.Tag):
                writer.Break(start, end);
                break;
            case HtmlInline html:
                writer.Open(Token.Html, start);
                writer.Decoded(html.Tag, start, end, isProse: true);
                writer.Close(end);
                break;
            case AutolinkInline link:
                var first = writer.Count;
                writer.Decoded(link.Url, start + 1, end - 1, isProse: true);
                writer.Links.Add(new LinkSource(new TokenRange(first, writer.Count), start, end));
                break;
            case LinkInline { Reference.Label: ['^', ..] }:
                // A footnote of one word looks like a link definition.
                writer.Decoded(source.AsSpan(start..end), start, end, isProse: true);
                break;
            case LinkInline { IsImage: false, FirstChild: EmphasisInline { NextSibling: null } inner } link
                when inner.FirstChild is not EmphasisInline && writer.Uses(Flavor.EmphasisAroundLinks):
                writer.Open(KindOf(inner), start);
                Link(link, inner, start, end);
                writer.Close(end);
                break;
            case LinkInline link:
                Link(link, link, start, end);
                break;
            case EmphasisInline emphasis:
                Emphasis(emphasis, start, end);
                break;
            case DelimiterInline unpaired:
                var text = unpaired.ToLiteral();
                writer.Decoded(text, start, start + text.Length, isProse: true);
                Children(unpaired);
                break;
            case ContainerInline container:
                Children(container);
                break;
        }
    }

    private void Emphasis(EmphasisInline emphasis, int start, int end)
    {
        // In a bare address such as https://example.org/__init__ the marks are text, as they are once an editor links it.
        var word = writer.Tokens[Math.Max(0, writer.Count - Address.LongestPrefix)..];
        word = word[(Math.Max(word.LastIndexOf(' '), word.LastIndexOfAnyInRange(Token.Paragraph, Token.Close)) + 1)..];
        if (word.IndexOf("://") > 0 && emphasis.FirstChild is LiteralInline { NextSibling: null } && !source.AsSpan(start..end).ContainsAny(" \\\n"))
        {
            writer.Decoded(source.AsSpan(start..end), start, end, isProse: true);
            return;
        }

        var open = writer.Open(KindOf(emphasis), start);
        Children(emphasis);
        writer.Close(end);

        // Editors disagree on which of bold and italic goes outside.
        if (writer.Tokens[open..] is [Token.Strong, Token.Emphasis, ..] && writer.Places.End(open + 1) == writer.Count - 2)
        {
            (writer.Tokens[open], writer.Tokens[open + 1]) = (Token.Emphasis, Token.Strong);
        }
    }

    private char KindOf(EmphasisInline emphasis) => emphasis switch
    {
        { DelimiterChar: '~' } when emphasis.DelimiterCount == 2 || writer.Uses(Flavor.SingleTilde) => Token.Strike,
        { DelimiterCount: 2 } => Token.Strong,
        _ => Token.Emphasis,
    };

    private void Link(LinkInline link, ContainerInline text, int start, int end)
    {
        var (first, place) = (writer.Count, writer.Links.Count);
        var url = link.Url ?? "";
        if (!link.IsImage && string.IsNullOrEmpty(link.Title) && Address.IsOwnText(url, TextOf(text)))
        {
            Children(text);
        }
        else
        {
            writer.Open(link.IsImage ? Token.Image : Token.Link, start);
            Children(text);
            var isInline = link.Reference is null;
            var (urlStart, urlEnd) = isInline && url.Length > 0 ? (link.UrlSpan.Start, link.UrlSpan.End + 1) : (end - 1, end - 1);
            writer.Open(Token.Url, isInline ? urlStart - 1 : urlStart);
            Address.Write(url, urlStart, urlEnd, writer);
            writer.Close(isInline ? urlEnd + 1 : urlEnd);
            if (!string.IsNullOrEmpty(link.Title))
            {
                var (titleStart, titleEnd) = isInline ? (link.TitleSpan.Start, link.TitleSpan.End) : (end - 1, end - 1);
                writer.Open(Token.Title, titleStart);
                writer.Decoded(link.Title, isInline ? titleStart + 1 : titleStart, titleEnd, isProse: true);
                writer.Close(isInline ? titleEnd + 1 : titleEnd);
            }

            writer.Close(end);
            if (isInline)
            {
                return;
            }
        }

        writer.Links.Insert(place, Source(link, new TokenRange(first, writer.Count), start, end));
    }

    private LinkSource Source(LinkInline link, TokenRange tokens, int start, int end)
    {
        if (link.Reference is not { } reference)
        {
            return new LinkSource(tokens, start, end);
        }

        var definition = Search.First(linkDefinitions, i => writer.Definitions[i].Start >= reference.Span.Start);
        writer.Definitions.ElementAtOrDefault(definition)?.Uses.Add(start);
        var label = link.IsShortcut ? -1 : source.LastIndexOf("][", end - 1, end - start, StringComparison.Ordinal);
        var title = string.IsNullOrEmpty(link.Title) ? "" : $" \"{link.Title.Replace(@"\", @"\\").Replace("\"", "\\\"")}\"";
        return new LinkSource(tokens, start, end)
        {
            DefinitionStart = reference.Span.Start,
            InlineTail = (label < 0 ? end : label + 1, $"({Address.Spell(link.Url ?? "", isWhole: true)}{title})"),
        };
    }

    private static string TextOf(ContainerInline text) => string.Concat(text.Select(child => child switch
    {
        LiteralInline literal => literal.Content.ToString(),
        HtmlEntityInline entity => entity.Transcoded.ToString(),
        _ => " ",
    }));
}
