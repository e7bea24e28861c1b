using System.Text.RegularExpressions;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Parsing;

/// <summary>Parses Markdown with braces and tags in it: the template's body, and its fragments.</summary>
internal sealed class MarkupParser(Lexer lexer, ExpressionParser expressions)
{
    /// <summary>A text with more faults than this is no template, and each further fault may cost a scan to its end.</summary>
    private const int MaxFaults = 100;
    private const string FragmentEnd = "</>";

    private static readonly Regex BarePath = new(
        """\G\{(?!(true|false|null|undefined|typeof|NaN|Infinity)\b)[\p{L}_$][\p{L}\p{M}\d_$]*(\??\.[\p{L}_$][\p{L}\p{M}\d_$]*|(\?\.)?\[([0-9]+|'[^'\\\n]*'|"[^"\\\n]*")\])*\\?\}""");

    private static readonly Regex ComponentStart = new(@"\G<\p{Lu}[\w$.]*(\s|/?>|\z)");
    private static readonly Regex Comment = new(@"\A\{\s*/\*(?<words>[^\n]*)\*/\s*\}\z");
    private static readonly Regex BlankLines = new(@"\G([ \t]*\n)*");

    private readonly string text = lexer.Source.Text;
    private readonly int lastFragmentEnd = lexer.Source.Text.LastIndexOf(FragmentEnd, StringComparison.Ordinal);

    private readonly ModuleParser module = new(lexer.Source);
    private int openTags;

    public List<Term> ParseDocument()
    {
        var start = lexer.Position;
        var parts = new MarkupParts(start);
        while (lexer.Position < text.Length && lexer.Source.Diagnostics.Count < MaxFaults)
        {
            var at = lexer.Position;
            try
            {
                if (module.StartsAt(at))
                {
                    ReadStatement(parts);
                }
                else
                {
                    ReadNext(parts, start);
                }
            }
            catch (MdxSyntaxException fault)
            {
                openTags = 0;
                lexer.Source.Diagnostics.Add(fault.Diagnostic);
                lexer.Position = Recovery.Resume(text, at, fault.Diagnostic.Span.Start);
            }
        }

        return parts.Close(text.Length);
    }

    /// <summary>Parses the fragment or the component whose <c>&lt;</c> is at <paramref name="start"/>.</summary>
    public Term ParseTag(int start) => expressions.Nested(() =>
    {
        lexer.Position = start + 1;
        return expressions.Finish(text.AsSpan(start) is ['<', '>', ..] ? ParseFragment(start) : ComponentParser.Parse(lexer, expressions), start);
    });

    /// <summary>Parses what follows a component's opening tag, and its closing tag. White space alone gives null.</summary>
    public MarkupTerm? ParseChildren(string name, SourceSpan tag)
    {
        var closer = $"</{name}>";
        var parts = ReadUntil(closer, text.LastIndexOf(closer, StringComparison.Ordinal), () => SyntaxMessages.LeftOpen(name, tag));
        var children = MdxFile.AsBlock(FragmentLayout.Trim(parts).Parts);
        return children.Parts.All(part => part is TextTerm blank && string.IsNullOrWhiteSpace(blank.Text))
            ? null
            : (MarkupTerm)expressions.Finish(children, children.Start);
    }

    private MarkupTerm ParseFragment(int open)
    {
        var start = ++lexer.Position;
        return FragmentLayout.Trim(ReadUntil(FragmentEnd, lastFragmentEnd, () => SyntaxMessages.Unclosed("fragment", FragmentEnd, lexer.Source.Span(open, start))));
    }

    private List<Term> ReadUntil(string closer, int lastCloser, Func<Diagnostic> unclosed)
    {
        var start = lexer.Position;
        var parts = new MarkupParts(start);
        openTags++;
        while (!text.AsSpan(lexer.Position).StartsWith(closer))
        {
            if (lexer.Position > lastCloser)
            {
                throw new MdxSyntaxException(unclosed());
            }

            ReadNext(parts, start);
        }

        openTags--;
        lexer.Position += closer.Length;
        return parts.Close(lexer.Position - closer.Length);
    }

    /// <summary>A statement takes its line with it, and the blank lines after it unless they end a paragraph.</summary>
    private void ReadStatement(MarkupParts parts)
    {
        lexer.Position = module.Parse(lexer.Position);
        if (parts.IsAtBlockStart)
        {
            lexer.Position += BlankLines.Match(text, lexer.Position).Length;
        }
    }

    private void ReadNext(MarkupParts parts, int start)
    {
        var at = lexer.Position;
        if ((at == start || text[at - 1] == '\n') && CodeFinder.FenceEnd(text, at) is { } fenceEnd)
        {
            ReadCode(parts, fenceEnd);
            return;
        }

        switch (text.AsSpan(at))
        {
            case ['`', ..]:
                ReadCode(parts, CodeFinder.SpanEnd(text, at));
                break;
            case ['\\', '{' or '}' or '\\' or '`' or '<', ..] and not ['\\', '<', '/', '>', ..]:
                parts.Text.Append(text[at + 1] is '{' or '}' ? "" : @"\").Append(text[at + 1]);
                lexer.Position += 2;
                break;
            case ['{', ..]:
                ReadBraces(parts);
                break;
            case ['<', '>', ..] when at < lastFragmentEnd:
            case ['<', ..] when ComponentStart.IsMatch(text, at):
                parts.Add(ParseTag(at), at, lexer.Position);
                break;
            default:
                parts.Text.Append(text[lexer.Position++]);
                break;
        }
    }

    private void ReadBraces(MarkupParts parts)
    {
        var open = lexer.Position;
        if (ParseBraces() is { } term)
        {
            parts.Add(term, open, lexer.Position);
            return;
        }

        var close = lexer.Position;
        if (LineText.TrailingPrefix(text.AsSpan(0, open), startsLine: true) is { } prefix
            && LineText.LeadingBreak(text.AsSpan(lexer.Position)) is var lineBreak && (lineBreak > 0 || lexer.Position == text.Length))
        {
            // A comment alone on its line takes the line with it.
            parts.Text.Length -= Math.Min(prefix.Length, parts.Text.Length);
            lexer.Position += lineBreak;
        }

        if (Comment.Match(text[open..close]) is { Success: true } comment && lexer.Source.Composer.SectionName(comment.Groups["words"].Value) is { } name)
        {
            StartSection(parts, new SectionTerm(name) { Start = open, End = close });
        }
    }

    private Term? ParseBraces()
    {
        var open = lexer.Position;
        try
        {
            return expressions.ParseBraces();
        }
        catch (MdxSyntaxException) when (SiteSyntax.BracedLength(text.AsSpan(open)) is > 0 and var length)
        {
            throw new MdxSyntaxException(SyntaxMessages.SiteTag(text.Substring(open, length), lexer.Source.Span(open, open + length)));
        }
    }

    private void StartSection(MarkupParts parts, SectionTerm marker)
    {
        if (openTags > 0)
        {
            lexer.Source.Diagnostics.Add(CompositionMessages.NestedSection(lexer.Source.Span(marker)));
        }
        else
        {
            parts.Add(marker, marker.Start, lexer.Position);
        }
    }

    /// <summary>In code only a bare path is a slot, and a backslash escapes only such a path.</summary>
    private void ReadCode(MarkupParts parts, int end)
    {
        while (lexer.Position < end)
        {
            var at = lexer.Position;
            var path = text[at] == '{' && BarePath.Match(text, at) is { Success: true } match && at + match.Length <= end ? match.Value : "";
            var after = at + path.Length;
            if (path.Length > 0 && text[at - 1] == '\\')
            {
                parts.Text.Length--;
                parts.Text.Append(path.Replace(@"\}", "}"));
                lexer.Position = after;
            }
            else if (path is [.., not '\\', '}'] && text[at - 1] != '$' && !(text[at - 1] == '{' && text.AsSpan(after) is ['}', ..]))
            {
                ReadBraces(parts);
            }
            else
            {
                parts.Text.Append(text[lexer.Position++]);
            }
        }
    }
}
