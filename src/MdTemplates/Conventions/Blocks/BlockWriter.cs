using System.Text;
using System.Text.RegularExpressions;
using MdTemplates.Documents;
using MdTemplates.Rendering;

namespace MdTemplates.Conventions.Blocks;

/// <summary>Writes blocks as Markdown.</summary>
internal static class BlockWriter
{
    private static readonly Regex BarePipe = new(@"(?<!\\)\|");
    private static readonly Regex FenceRun = new("`+|~+");

    public static string Write(IEnumerable<MarkdownBlock> blocks, int blankLines = 1)
    {
        var text = new StringBuilder();
        var (followsList, usesOtherMarker) = (false, false);
        foreach (var block in blocks)
        {
            // Two lists with the same marker would be read as one.
            usesOtherMarker = followsList && !usesOtherMarker;
            followsList = block.Kind == BlockKind.List;
            text.Append('\n', text.Length > 0 ? blankLines + 1 : 0).Append(Block(block, usesOtherMarker));
        }

        return text.ToString();
    }

    private static string Block(MarkdownBlock block, bool usesOtherMarker) => block.Kind switch
    {
        BlockKind.Paragraph or BlockKind.Html or BlockKind.LinkDefinition => block.Text,
        BlockKind.Heading when block.Level is >= 1 and <= 6 => $"{new string('#', block.Level)} {OneLine(block.Text)}{(block.Text.EndsWith(" #", StringComparison.Ordinal) ? " #" : "")}".TrimEnd(),
        BlockKind.Heading => throw new ArgumentException($"A heading has the level {block.Level}. Give it one from 1 to 6."),
        BlockKind.List => string.Join('\n', Parts(block, BlockKind.Item).Select((item, i) => Item(item, Marker(block.FirstNumber + i, usesOtherMarker)))),
        BlockKind.Table => Table(Parts(block, BlockKind.Row)),
        BlockKind.Code => Code(block),
        BlockKind.Quote => Prefixed(Content(block.Text, block.Children), "> ", "> "),
        BlockKind.DefinitionList => string.Join('\n', block.Children.Select(definition => Prefixed(definition.Text, ": ", "")).Prepend(block.Text)),
        BlockKind.FrontMatter => block.Text.Length == 0 ? "---\n---" : $"---\n{block.Text}\n---",
        BlockKind.Rule => "***",
        _ => throw new ArgumentException($"A block of kind {block.Kind} cannot stand alone. Put it in its list, table or row."),
    };

    private static IReadOnlyList<MarkdownBlock> Parts(MarkdownBlock block, BlockKind kind) => block.Children.Count > 0 && block.Children.All(child => child.Kind == kind)
        ? block.Children
        : throw new ArgumentException($"A block of kind {block.Kind} needs children, all of kind {kind}.");

    private static string Marker(int? number, bool isOther) => number is null ? (isOther ? "+ " : "- ") : $"{number}{(isOther ? ')' : '.')} ";

    private static string Item(MarkdownBlock item, string marker)
    {
        var box = item.IsChecked switch { true => "[x] ", false => "[ ] ", null => "" };
        return Prefixed(Content((box + item.Text).TrimEnd(), item.Children), marker, new string(' ', marker.Length));
    }

    private static string Content(string text, IReadOnlyList<MarkdownBlock> children)
    {
        var mayTouch = children is [{ Kind: BlockKind.List, FirstNumber: null or 1, Children: [{ Text.Length: > 0 }, ..] }, ..];
        return text.Length == 0 || children.Count == 0 ? text + Write(children) : text + (mayTouch ? "\n" : "\n\n") + Write(children);
    }

    private static string Prefixed(string text, string first, string others) => string.Join('\n', text.ReplaceLineEnds().Split('\n').Select((line, i) =>
    {
        var prefix = i == 0 ? first : others;
        return line.Length == 0 ? prefix.TrimEnd() : prefix + line;
    }));

    private static string Table(IReadOnlyList<MarkdownBlock> rows)
    {
        static string Line(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

        List<string> lines = [.. rows.Select(row => Line(Parts(row, BlockKind.Cell).Select(cell => BarePipe.Replace(cell.Text.ReplaceLineEnds().Replace("\n", Escaper.LineBreak), @"\|"))))];
        lines.Insert(1, Line(rows[0].Children.Select(cell => cell.Info switch { "left" => ":---", "center" => ":---:", "right" => "---:", _ => "---" })));
        return string.Join('\n', lines);
    }

    private static string Code(MarkdownBlock code)
    {
        var longest = FenceRun.Matches(code.Text).Select(run => run.Length).DefaultIfEmpty().Max();
        var fence = new string(code.Info.Contains('`') ? '~' : '`', Math.Max(3, longest + 1));
        return $"{fence}{OneLine(code.Info)}\n{code.Text}{(code.Text.Length > 0 ? "\n" : "")}{fence}";
    }

    private static string OneLine(string text) => text.ReplaceLineEnds().Replace('\n', ' ');
}
