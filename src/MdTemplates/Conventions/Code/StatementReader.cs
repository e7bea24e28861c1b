using System.Text.RegularExpressions;
using MdTemplates.Documents;

namespace MdTemplates.Conventions.Code;

/// <summary>Reads the imports and exports of a paragraph that starts with one, as in MDX.</summary>
internal static class StatementReader
{
    private const RegexOptions Spaced = RegexOptions.IgnorePatternWhitespace;

    private static readonly Regex Start = new(@"^(?:import|export)\b|(?<=['""}];[ \t]*)(?:import|export)\b", RegexOptions.Multiline);
    private static readonly Regex Comment = new(@"//.*|/\*[\s\S]*?\*/");
    private static readonly Regex Specifier = new(@"\A(?<type>type\s+(?!as\s+\S+\z))?(?<name>\S+)(?:\s+as\s+(?<alias>\S+))?\z");
    private static readonly Regex Clause = new(
        """
        \A(?:import|export) (?>\s*) (?<type>type\b(?>\s*)(?!from\s*['"]|,))?
        (?: ['"](?<from>[^'"\n]+)['"]
          | (?:(?<default>(?>[\w$]+))(?>\s*),?(?>\s*))?? (?: (?<all>\*)(?:\s*as\s+(?<alias>[\w$]+))? | \{(?<names>[^{}]*)\} )? \s*from\s*['"](?<from>[^'"\n]+)['"]
          | (?<=\Aexport[\s\w]*) \{(?<names>[^{}]*)\} )
        """,
        Spaced);

    private static readonly Regex Declaration = new(
        """
        \Aexport\s+ (?: (?<name>default)\s
          | (?:(?<type>declare)\s+)? (?:(?:async|abstract)\s+)? (?:const\s+enum|const|let|var|function\s*\*?|class|enum|namespace|(?<type>type|interface))
            \s* (?: (?<=[\s*])(?<name>[\w$]+) \s*(?:[=:(<{;,]|extends\b|implements\b|\z) | [{\[](?<names>[^{}\[\]]*)[}\]]\s*[=:] ) )
        """,
        Spaced);

    public static List<ModuleStatement> Read(MarkdownBlock block, Document document)
    {
        if (block.Kind != BlockKind.Paragraph || block.Tokens.IsEmpty || block.Span.Column > 1 || !Start.IsMatch(block.Text[..Math.Min(block.Text.Length, "import ".Length)]))
        {
            return [];
        }

        var source = document.Source.Substring(block.Span.Start, block.Span.Length);
        List<int> starts = [.. Start.Matches(source).Select(start => start.Index), source.Length];
        List<ModuleStatement> statements = [];
        foreach (var (start, end) in starts.Zip(starts.Skip(1)))
        {
            var (text, offset) = (source[start..end].TrimEnd(), block.Span.Start + start);
            if (Filled(new ModuleStatement(text.ReplaceLineEnds(), document.Lines.Span(offset, offset + text.Length))) is { } statement)
            {
                statements.Add(statement with { IsExport = text[0] == 'e', WithoutTypes = statement.IsTypeOnly ? "" : statement.WithoutTypes });
            }
        }

        return statements;
    }

    private static ModuleStatement? Filled(ModuleStatement statement)
    {
        if (Clause.Match(statement.Text) is { Success: true } clause)
        {
            return WithClause(statement, clause);
        }

        if (Declaration.Match(statement.Text) is not { Success: true } declaration)
        {
            return null;
        }

        // In a pattern such as { a: b = 1 }, the variable is b.
        var names = Optional(declaration, "name") is { } name ? [name] : Listed(declaration.Groups["names"]).Select(part => part.Split('=')[0].Split(':')[^1].Trim(' ', '.'));
        return statement with { Names = [.. names.Select(each => new ModuleName(each, null, declaration.Groups["type"].Success))] };
    }

    private static ModuleStatement WithClause(ModuleStatement statement, Match clause)
    {
        var (isType, list) = (clause.Groups["type"].Success, clause.Groups["names"]);
        List<ModuleName> names = [];
        if (Optional(clause, "default") is { } local)
        {
            names.Add(new ModuleName("default", local, isType));
        }

        if (clause.Groups["all"].Success)
        {
            names.Add(new ModuleName("*", Optional(clause, "alias"), isType));
        }

        List<Match> specifiers = [.. Listed(list).Select(part => Specifier.Match(part)).Where(specifier => specifier.Success)];
        names.AddRange(specifiers.Select(specifier => new ModuleName(specifier.Groups["name"].Value, Optional(specifier, "alias"), isType || specifier.Groups["type"].Success)));
        var kept = specifiers.FindAll(specifier => !specifier.Groups["type"].Success);
        var text = kept.Count == specifiers.Count ? statement.Text : $"{statement.Text[..list.Index]} {string.Join(", ", kept)} {statement.Text[(list.Index + list.Length)..]}";
        return statement with { From = Optional(clause, "from"), Names = [.. names], WithoutTypes = text };
    }

    private static string[] Listed(Group list) => Comment.Replace(list.Value, "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static string? Optional(Match match, string group) => match.Groups[group] is { Success: true } found ? found.Value : null;
}
