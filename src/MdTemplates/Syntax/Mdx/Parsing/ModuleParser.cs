using System.Text.RegularExpressions;
using MdTemplates.Messages;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Parsing;

/// <summary>Parses <c>import</c> and <c>export</c> statements into the file's module.</summary>
internal sealed class ModuleParser(MdxSource source)
{
    /// <summary>How many blank lines a constant's value may hold.</summary>
    private const int MostGaps = 32;

    private static readonly Regex Statement = new(@"\G(import\p{Zs}+(['""]|\{[^}]*\}\s*from\p{Zs}*['""]|[\w$*][^\n]*\p{Zs}from\p{Zs}*['""])|export\p{Zs}+((const|let|var)\p{Zs}+[\w$]+\p{Zs}*=|(async\p{Zs}+)?function\b|default\p{Zs}+\S+\p{Zs}*$|default\p{Zs}+function\b|\{[^}]*\}(\p{Zs}*;|\s*from\p{Zs}*['""])|\*\p{Zs}+from\b))", RegexOptions.Multiline);
    private static readonly Regex Import = new(@"\Gimport\p{Zs}+(?<name>\p{Lu}[\w$]*)\p{Zs}+from\p{Zs}*(?<quote>['""])(?<path>[^'""\n]*)\k<quote>");
    private static readonly Regex Layout = new(@"\Gexport\p{Zs}+default\p{Zs}+(?<name>\p{Lu}[\w$]*)");
    private static readonly Regex Constant = new(@"\Gexport\p{Zs}+const\p{Zs}+(?<name>[\p{L}_$][\w$]*)\p{Zs}*=");
    private static readonly Regex Ending = new(@"\G[ \t]*;?[ \t]*(//[^\n]*)?(\n|\z)");
    private static readonly Regex Gap = new(@"\n[ \t]*\n");

    private readonly string text = source.Text;

    public bool StartsAt(int at) => text[at] is 'i' or 'e' && (at == 0 || text[at - 1] == '\n') && Statement.IsMatch(text, at);

    /// <summary>Reads a statement, and gives the start of the line after it.</summary>
    public int Parse(int at)
    {
        var keyword = text[at] == 'i' ? "import" : "export";
        var span = source.Span(at, at + keyword.Length);
        var end = ReadStatement(at, span);
        return end is not null && Ending.Match(text, end.Value) is { Success: true } ending
            ? ending.Index + ending.Length
            : throw new MdxSyntaxException(SyntaxMessages.ModuleLine(keyword, span));
    }

    private int? ReadStatement(int at, SourceSpan span)
    {
        if (Import.Match(text, at) is { Success: true } import)
        {
            var path = import.Groups["path"];
            source.Module.Imports[NewName(import, span)] = source.Composer.Open(path.Value, source.File, source.Span(path.Index, path.Index + path.Length), source.Diagnostics);
            return at + import.Length;
        }

        if (Layout.Match(text, at) is { Success: true } layout)
        {
            source.Module.Layout = source.Module.Layout is null ? (layout.Groups["name"].Value, span) : throw new MdxSyntaxException(SyntaxMessages.Redeclared("default", span));
            return at + layout.Length;
        }

        if (Constant.Match(text, at) is { Success: true } constant)
        {
            var value = ParseValue(at + constant.Length, out var end);
            source.Module.Constants.Add((NewName(constant, span), value));
            return end;
        }

        return null;
    }

    private string NewName(Match statement, SourceSpan span) =>
        statement.Groups["name"].Value is var name && source.Module.Declares(name) ? throw new MdxSyntaxException(SyntaxMessages.Redeclared(name, span)) : name;

    // The value ends at the first blank line at which it is whole. Markdown such as "- item" would otherwise go on with it.
    private Term ParseValue(int start, out int end)
    {
        MdxSyntaxException? first = null;
        for (var (gap, count) = (Gap.Match(text, start), 0); ; gap = gap.NextMatch(), count++)
        {
            var lexer = new Lexer(source.Before(gap.Success ? gap.Index : text.Length)) { Position = start };
            try
            {
                var value = new ExpressionParser(lexer).ParseExpression();
                end = lexer.Position;
                return value;
            }
            catch (MdxSyntaxException fault)
            {
                first ??= fault;
                if (!gap.Success || count == MostGaps)
                {
                    throw new MdxSyntaxException(first.Diagnostic);
                }
            }
        }
    }
}
