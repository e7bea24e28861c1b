using System.CommandLine;
using System.Text.RegularExpressions;
using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Commands;

/// <summary>Prints a code's row of docs/diagnostics.md, which is embedded so that the two cannot disagree.</summary>
internal sealed partial class ExplainCommand : ToolCommand
{
    private readonly Argument<string> code = new("CODE") { Description = "A code from a message, with or without its letters." };

    public ExplainCommand()
        : base("explain", "Print what a code means.", "mdt explain MDT309") => Arguments.Add(code);

    public override int Run(ParseResult line, ToolConsole console)
    {
        var typed = line.GetRequiredValue(code);
        var name = typed.StartsWith("MDT", StringComparison.OrdinalIgnoreCase) ? typed.ToUpperInvariant() : "MDT" + typed;
        using var page = new StreamReader(typeof(ExplainCommand).Assembly.GetManifestResourceStream("diagnostics.md")!);
        foreach (var section in page.ReadToEnd().ReplaceLineEndings("\n").Split("\n## "))
        {
            var lines = section.Split('\n');
            var rows = lines.Where(each => each.StartsWith('|')).Select(CellsOf).ToList();
            if (rows.Find(cells => cells[0] == name) is not { } row)
                continue;

            var fields = rows[0].Zip(row).Skip(1).Where(each => each.Second.Length > 0).Select(each => $"{each.First}: {each.Second}\n");
            var remarks = string.Join('\n', lines.Skip(1).TakeWhile(each => !each.StartsWith('|'))).Trim();
            var text = $"{name} ({lines[0]})\n\n{string.Concat(fields)}{(remarks.Length > 0 ? $"\nOf this group of codes: {remarks}\n" : "")}";
            new Printer(console)
                .Output(Link().Replace(text, link => link.Groups[2].Length > 0 ? $"{link.Groups[1]} (docs/{link.Groups[2]})" : link.Groups[1].Value));
            return ExitCode.Clean;
        }

        throw Failures.Usage($"No message has the code '{typed}'.", "mdt explain");
    }

    private static string[] CellsOf(string row) => [.. Bar().Split(row)[1..^1].Select(cell => cell.Trim().Replace(@"\|", "|", StringComparison.Ordinal))];

    [GeneratedRegex(@"(?<!\\)\|")]
    private static partial Regex Bar();

    [GeneratedRegex(@"\[([^\[\]]+)\]\(([\w-]+\.md)?(?:#[\w-]+)?\)")]
    private static partial Regex Link();
}
