using System.Globalization;
using Markdig.Extensions.Tables;
using Markdig.Helpers;
using Markdig.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Documents;

/// <summary>Writes the tokens of Markdig's blocks, correcting the spans that Markdig gets wrong.</summary>
internal sealed class BlockReader(TokenWriter writer)
{
    private readonly InlineReader inlines = new(writer);
    private readonly string source = writer.Source;

    /// <summary>Reads the source from an offset on.</summary>
    public static void Read(string source, int offset, TokenWriter writer)
    {
        offset = Math.Max(offset, source.StartsWith('\uFEFF') ? 1 : 0);

        // Blank lines in place of what is skipped keep every offset true.
        var text = offset == 0 ? source : string.Concat(new string('\n', offset), source.AsSpan(offset));
        var tree = Pipelines.Parse(DefinitionMask.Apply(text, writer.Flavor), writer.Flavor);
        var definitions = tree.OfType<LinkReferenceDefinitionGroup>().SelectMany(group => group.OfType<LinkReferenceDefinition>());
        writer.Definitions.AddRange(definitions.OrderBy(d => d.Span.Start).Select(d =>
            new Definition(Definition.LabelOf(d.Label ?? ""), $"{Address.Decode(d.Url ?? "")}\n{d.Title}", d.Span.Start, d.Span.End + 1)));
        new BlockReader(writer).Children(tree);
        Footnotes.Finish(writer);
    }

    /// <summary>The line that ends the fence or raw HTML which the text leaves open, if it does.</summary>
    public static string? MissingCloser(string markdown) => Pipelines.Parse(markdown).LastOrDefault(block => block is not LinkReferenceDefinitionGroup) switch
    {
        FencedCodeBlock { ClosingFencedCharCount: 0 } fence => new string(fence.FencedChar, fence.OpeningFencedCharCount),
        HtmlBlock html => HtmlCloser(html) is { } closer && !html.Lines.ToString().Contains(closer, StringComparison.OrdinalIgnoreCase) ? closer : null,
        _ => null,
    };

    private static string? HtmlCloser(HtmlBlock html) => html.Type switch
    {
        HtmlBlockType.Comment => "-->",
        HtmlBlockType.CData => "]]>",
        HtmlBlockType.ProcessingInstruction => "?>",
        HtmlBlockType.DocumentType => ">",
        HtmlBlockType.ScriptPreOrStyle => $"</{string.Concat(html.Lines.Lines[0].ToString().TrimStart().Skip(1).TakeWhile(char.IsLetter))}>",
        _ => null,
    };

    private void Children(ContainerBlock container)
    {
        for (var index = 0; index < container.Count; index++)
        {
            Cancellation.Check();
            if (IsJoinedEntry(container, index) && IsJoinedEntry(container, index + 1))
            {
                index = Entries(container, index);
            }
            else
            {
                Block(container[index]);
            }
        }
    }

    private bool IsJoinedEntry(ContainerBlock container, int index) => writer.Flavor.HasFlag(Flavor.JoinedEntries) && index < container.Count
        && container[index] is ParagraphBlock { Span: var span } && SiteSyntax.IsDefinitionEntry(source.AsSpan(span.Start, span.Length));

    // Returns the index of the last.
    private int Entries(ContainerBlock container, int index)
    {
        writer.Open(Token.Paragraph, TextStart((LeafBlock)container[index]));
        for (; IsJoinedEntry(container, index); index++)
        {
            var entry = (LeafBlock)container[index];
            writer.Prose(' ', writer.Position, TextStart(entry));
            inlines.Read(entry.Inline);
        }

        writer.CloseText(0);
        return index - 1;
    }

    private void Block(Block block)
    {
        switch (block)
        {
            case ParagraphBlock paragraph:
                Paragraph(paragraph);
                break;
            case HeadingBlock heading:
                writer.Open((char)(Token.Heading1 + heading.Level - 1), heading.IsSetext ? TextStart(heading) : heading.Span.Start);
                inlines.Read(heading.Inline);
                writer.CloseText(LineEnd(heading.Span.End));
                break;
            case QuoteBlock quote:
                writer.Open(Token.Quote, quote.Span.Start);
                Children(quote);
                writer.Close(TrimmedEnd(quote.Span.End + 1));
                break;
            case MarkedBlock container:
                Container(container);
                break;
            case ListBlock list:
                List(list);
                break;
            case Table table:
                TableReader.Read(table, writer, inlines);
                break;
            case CodeBlock code:
                Code(code);
                break;
            case HtmlBlock html when InlineReader.IsBreakTag(html.Lines.ToString().AsSpan().Trim()):
                writer.Blanks.Add((html.Span.Start, TrimmedEnd(html.Span.End + 1)));
                break;
            case HtmlBlock html:
                writer.Open(Token.HtmlBlock, html.Span.Start);
                Lines(html.Lines, isProse: true);
                writer.CloseText(0);
                break;
            case ThematicBreakBlock rule:
                writer.Open(Token.Rule, rule.Span.Start);
                writer.Close(LineEnd(rule.Span.Start));
                break;
        }
    }

    private void Paragraph(ParagraphBlock paragraph)
    {
        var open = writer.Open(Token.Paragraph, TextStart(paragraph));
        inlines.Read(paragraph.Inline, startsItem: paragraph.Parent is ListItemBlock item && item[0] == paragraph);
        var end = TrimmedEnd(paragraph.Span.End + 1);

        // An editor that joins lines puts a container's closing marker at the end of its text.
        var closer = writer.Flavor.HasFlag(Flavor.Containers) ? SiteSyntax.JoinedCloser(writer.Tokens[open..]) : 0;
        if (closer > 0)
        {
            var (text, start) = (writer.Tokens[^closer..].ToString(), writer.Places.Start(writer.Count - closer));
            writer.Truncate(writer.Count - closer);
            writer.CloseText(0);
            Marker(text, start, end);
            return;
        }

        writer.CloseText(end);
        if (paragraph.Parent is MarkdownDocument && writer.Flavor.HasFlag(Flavor.FloatingFootnotes))
        {
            Footnotes.Float(writer, open);
        }
    }

    // An indented body is like a quote: its lines have a prefix. Any other body is the marker's siblings.
    private void Container(MarkedBlock container)
    {
        Marker(HtmlHelper.Unescape(source[container.Marker]), container.Marker.Start.Value, container.Marker.End.Value);
        if (!container.IsIndented)
        {
            Children(container);
            return;
        }

        writer.Open(Token.Quote, container.Count == 0 ? 0 : IndentStart(container[0].Span.Start));
        Children(container);
        writer.Close(0);
    }

    private void Marker(string text, int start, int end)
    {
        writer.Open(Token.Paragraph, start);
        writer.Decoded(text, start, end, isProse: true);
        writer.CloseText(end);
    }

    private void List(ListBlock list)
    {
        foreach (var item in list.Cast<ListItemBlock>())
        {
            var start = item.Span.Start + source.AsSpan(item.Span.Start).IndexOfAnyExcept(" \t>");
            writer.Open(list.IsOrdered ? Token.Numbered : Token.Bullet, start);
            if (list.IsOrdered && item == list[0] && item.Order != 1)
            {
                writer.Open(Token.Detail, start);
                writer.Decoded(item.Order.ToString(CultureInfo.InvariantCulture), start, start);
                writer.Close(start);
            }

            Children(item);
            writer.Close(item.Count == 0 ? LineEnd(start) : 0);
        }
    }

    private void Code(CodeBlock code)
    {
        var fence = code as FencedCodeBlock;
        var start = fence?.Span.Start ?? IndentStart(code.Lines.Lines[0].Slice.Start);
        writer.Open(Token.Code, start);
        writer.Open(Token.Info, start);
        if (fence is not null)
        {
            writer.Decoded($"{fence.Info} {fence.Arguments}".AsSpan().Trim(), start + fence.OpeningFencedCharCount, LineEnd(start));
        }

        writer.Close(fence is null ? start : LineEnd(start));
        var first = writer.Count;
        if (fence is { Column: > 0 })
        {
            IndentedLines(fence);
        }
        else
        {
            Lines(code.Lines, isProse: false);
        }

        writer.Truncate(first + writer.Tokens[first..].TrimEnd().Length);
        writer.Close(fence is { ClosingFencedCharCount: > 0 } ? TrimmedEnd(code.Span.End + 1) : 0);
    }

    // Taken from the source: in a bullet, Markdig drops an indentation of one space, and off a tab stop it turns a tab into spaces.
    private void IndentedLines(FencedCodeBlock fence)
    {
        var indent = FenceIndent.Of(fence, source);
        var end = LineEnd(fence.Span.Start);
        for (var i = 0; i < fence.Lines.Count && end < source.Length; i++)
        {
            if (i > 0)
            {
                writer.Decoded("\n", end, end + 1);
            }

            var line = end + (source.AsSpan(end).StartsWith("\r\n") ? 2 : 1);
            end = LineEnd(line);
            var (skipped, spaces) = indent.CodeIn(source.AsSpan(line..end));
            var start = line + skipped;
            writer.Decoded(new string(' ', spaces), start - 1, start - 1);
            writer.Decoded(source[start..end].Replace('\0', '\uFFFD'), start, end);
            TrimCodeLine();
        }
    }

    private void Lines(StringLineGroup lines, bool isProse)
    {
        for (var i = 0; i < lines.Count; i++)
        {
            var line = lines.Lines[i].Slice;

            // A line whose tab was split into spaces is a copy, with offsets of its own.
            var isCopy = line.Text?.Length != source.Length;
            var start = isCopy ? lines.Lines[i].Position : line.Start;
            var end = LineEnd(start);
            var text = line.AsSpan();
            while (isCopy && text is [' ', ..] && !source.AsSpan(0, end).EndsWith(text))
            {
                start = Math.Max(start, start + source.AsSpan(start..end).IndexOf('\t'));
                writer.Decoded(" ", start, start, isProse);
                text = text[1..];
            }

            writer.Decoded(text, start, end, isProse);
            if (!isProse)
            {
                TrimCodeLine();
            }

            if (i < lines.Count - 1)
            {
                writer.Decoded("\n", end, end + 1, isProse);
            }
        }
    }

    private void TrimCodeLine()
    {
        if (writer.Tokens[^1] is ' ' or '\t' && writer.Uses(Flavor.TrimmedCode))
        {
            writer.Truncate(writer.Tokens.TrimEnd(" \t").Length);
        }
    }

    // A block's span also covers the link definitions right above it.
    private int TextStart(LeafBlock block) =>
        writer.Definitions.Count > 0 && block.Inline?.FirstChild is { } first ? Math.Max(block.Span.Start, first.Span.Start) : block.Span.Start;

    private int IndentStart(int text)
    {
        var before = source.AsSpan(0, Math.Min(text, source.Length));
        return before.EndsWith("\t") ? text - 1 : text - Math.Min(4, before.Length - before.TrimEnd(' ').Length);
    }

    private int LineEnd(int offset)
    {
        offset = Math.Clamp(offset, 0, source.Length);
        return source.AsSpan(offset).IndexOfAny('\n', '\r') is >= 0 and var length ? offset + length : source.Length;
    }

    private int TrimmedEnd(int end) => source.AsSpan(0, Math.Clamp(end, 0, source.Length)).TrimEnd(" \t\r\n").Length;
}
