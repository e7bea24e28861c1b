using System.Text.RegularExpressions;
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
        """\G\{(?!(true|false|null|undefined|typeof|NaN|Infinity)\b)[\p{L}_$][\p{L}\d_$]*(\??\.[\p{L}_$][\p{L}\d_$]*|(\?\.)?\[([0-9]+|'[^'\\\n]*'|"[^"\\\n]*")\])*\\?\}""");

    private static readonly Regex ComponentStart = new(@"\G<\p{Lu}[\w$.]*(\s|/?>|\z)");
    private static readonly Regex ModuleLine = new(@"\G(import +(['""]|\{[^}]*\}\s*from *['""]|[\w$*][^\n]* from *['""])|export +((const|let|var) +[\w$]+ *=|(async +)?function\b|default +\S+$|default +function\b|\{[^}]*\}( *;|\s*from *['""])|\* +from\b))", RegexOptions.Multiline);

    private readonly string text = lexer.Source.Text;
    private readonly int lastFragmentEnd = lexer.Source.Text.LastIndexOf(FragmentEnd, StringComparison.Ordinal);

    public List<Term> ParseDocument()
    {
        var start = lexer.Position;
        var parts = new MarkupParts(start);
        while (lexer.Position < text.Length && lexer.Source.Diagnostics.Count < MaxFaults)
        {
            var at = lexer.Position;
            try
            {
                RejectModuleLine(at);
                ReadNext(parts, start);
            }
            catch (MdxSyntaxException fault)
            {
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

    private MarkupTerm ParseFragment(int open)
    {
        var start = ++lexer.Position;
        var parts = new MarkupParts(start);
        while (!text.AsSpan(lexer.Position).StartsWith(FragmentEnd))
        {
            if (lexer.Position == text.Length || lexer.Position > lastFragmentEnd)
            {
                throw new MdxSyntaxException(SyntaxMessages.Unclosed("fragment", FragmentEnd, lexer.Source.Span(open, start)));
            }

            ReadNext(parts, start);
        }

        lexer.Position += FragmentEnd.Length;
        return FragmentLayout.Trim(parts.Close(lexer.Position - FragmentEnd.Length));
    }

    private void RejectModuleLine(int at)
    {
        if (text[at] is 'i' or 'e' && (at == 0 || text[at - 1] == '\n') && ModuleLine.IsMatch(text, at))
        {
            var keyword = text[at] == 'i' ? "import" : "export";
            throw new MdxSyntaxException(SyntaxMessages.ModuleLine(keyword, lexer.Source.Span(at, at + keyword.Length)));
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
        if (expressions.ParseBraces() is { } term)
        {
            parts.Add(term, open, lexer.Position);
        }
        else if (LineText.TrailingPrefix(text.AsSpan(0, open), startsLine: true) is { } prefix
            && LineText.LeadingBreak(text.AsSpan(lexer.Position)) is var lineBreak && (lineBreak > 0 || lexer.Position == text.Length))
        {
            // A comment alone on its line takes the line with it.
            parts.Text.Length -= Math.Min(prefix.Length, parts.Text.Length);
            lexer.Position += lineBreak;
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
