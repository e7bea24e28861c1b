using System.Text;
using MdTemplates.Files.Formats;

namespace MdTemplates.Files.Toml;

/// <summary>Puts pairs and headers on lines. Each takes its own comments along; blank lines, and comments between them, stay in place.</summary>
internal sealed class TomlLayout(TomlSource source, TomlTree tree, Func<TomlPiece, string> textOf)
{
    public string Write(TomlParts parts)
    {
        var tables = parts.Headers.ConvertAll(header => (header.Old, Table(header)));
        var top = Pairs(parts.Pairs, tree.Root.Pairs, IndentOf(tree.Root));
        var isDense = tree.Headers.Count > 1 && tree.Headers.Skip(1).All(header => header.Gap.Length == 0);
        var text = Join(top, tables, tree.Headers, usualGap: isDense ? "" : source.LineEnd);

        // What stands above the first statement, such as a licence, is the file's own. So is all of a file without statements.
        return tree.Statements is [var first, ..] ? first.Gap + text + source.Text[tree.End..] : source.Text + text;
    }

    private static string IndentOf(TomlNode? table) =>
        table is { IsInline: false } ? (table.Pairs.LastOrDefault() ?? table.Statement)?.Indent ?? "" : "";

    private static string WithoutBlankStart(string gap) => string.Concat(FrontMatterSplit.Lines(gap).SkipWhile(string.IsNullOrWhiteSpace));

    // Two gaps that meet because the statement between them is gone.
    private static string Merge(string upper, string lower) =>
        upper.Contains('#') ? upper + WithoutBlankStart(lower) : lower.Length > 0 ? lower : upper;

    private string Table(TomlPiece header) => header.Old is null
        ? header.Table?.Statement?.Indent + header.Text + source.LineEnd + Pairs(header.Pairs, [], IndentOf(header.Table))
        : textOf(header) + Pairs(header.Pairs, header.Table!.Pairs, IndentOf(header.Table));

    private string Pairs(List<TomlPiece> pairs, List<TomlStatement> olds, string indent)
    {
        var lines = pairs.ConvertAll(pair => (pair.Old, pair.Old is null ? indent + pair.Text + source.LineEnd : textOf(pair)));
        return Join("", lines, olds, usualGap: "");
    }

    private string Join(string top, List<(TomlStatement? Old, string Text)> entries, List<TomlStatement> olds, string usualGap)
    {
        var kept = entries.Select(entry => entry.Old).ToHashSet();
        var (result, next) = (new StringBuilder(top), 0);

        // The gap before the next place that is still in use, with those of the removed statements before it.
        string NextGap()
        {
            var gap = "";
            while (next < olds.Count && olds[next++] is var old)
            {
                gap = Merge(gap, old != tree.Statements[0] ? old.Gap : result.Length > 0 ? usualGap : "");
                if (kept.Contains(old))
                {
                    break;
                }
            }

            return gap;
        }

        foreach (var (old, text) in entries)
        {
            var keepsFirstGap = old is not null && next == 0 && kept.Contains(olds[0]) && usualGap.Length == 0;
            var gap = old is null ? usualGap : NextGap();
            result.Append(result.Length > 0 || keepsFirstGap ? gap : WithoutBlankStart(gap)).Append(text);
        }

        var rest = NextGap();
        return result.Append(rest.Contains('#') ? rest.TrimEnd() + source.LineEnd : "").ToString();
    }
}
