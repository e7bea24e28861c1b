using MdTemplates.Text;

namespace MdTemplates.Files.Formats;

/// <summary>The whole lines of comment right above a key, which may be none.</summary>
/// <param name="Start">Where the first one starts.</param>
/// <param name="End">Where the key's line starts.</param>
/// <param name="Indent">That of the key's line.</param>
internal readonly record struct CommentBlock(int Start, int End, string Indent)
{
    public CommentBlock Shifted(int offset) => this with { Start = Start + offset, End = End + offset };

    /// <summary>Its lines, joined by line feeds, without the marks that they all start with and one space after those.</summary>
    public string In(string text) => Start == End ? "" : string.Join('\n', Lines(text).Select(line => line.Text));

    /// <summary>The edit that makes it say something else. Lines keep their indentation, marks and line ends.</summary>
    public TextEdit Saying(string comment, string text, string lineEnd)
    {
        var lines = Lines(text);
        string[] wanted = comment.Length == 0 ? [] : comment.Split('\n');
        var (indent, marks) = (Indent, lines is [var model, ..] ? model.Marks : "#");
        foreach (var hunk in Enumerable.Reverse(TextDiff.Hunks(lines.Select(line => line.Text).ToArray(), wanted)))
        {
            var old = lines[hunk.OldStart..hunk.OldEnd];
            lines.RemoveRange(hunk.OldStart, old.Count);
            lines.InsertRange(hunk.OldStart, wanted[hunk.NewStart..hunk.NewEnd].Select((said, index) =>
                (index < old.Count ? old[index] : new Line(indent, marks, "", "", lineEnd)).Saying(said)));
        }

        // A first line that is indented further would be read as the end of the value above.
        if (lines is [var first, ..] && first.Indent.Length > indent.Length && Lines(text) is [var was, ..] && was.Indent != first.Indent)
        {
            lines[0] = first with { Indent = indent };
        }

        // If all lines had a further mark, it would be read as their spelling and not as their text.
        if (lines.Count > 0 && lines.TrueForAll(line => line is { Gap: "", Text: ['#', ..] }))
        {
            lines[0] = lines[0] with { Gap = " " };
        }

        return new TextEdit(Start, End, string.Concat(lines.Select(line => line.Indent + line.Marks + line.Gap + line.Text + line.End)));
    }

    private List<Line> Lines(string text) => FrontMatterSplit.Lines(text[Start..End]) is [_, ..] lines
        && lines.Min(line => line.TrimStart(' ', '\t').TakeWhile(each => each == '#').Count()) is var marks
            ? [.. lines.Select(line => Line.Of(line, marks))]
            : [];

    private sealed record Line(string Indent, string Marks, string Gap, string Text, string End)
    {
        public static Line Of(string line, int marks)
        {
            var body = line.TrimEnd('\r', '\n');
            var marked = body.TrimStart(' ', '\t');
            var rest = marked[marks..];
            var gap = rest.StartsWith(' ') ? " " : "";
            return new Line(body[..^marked.Length], marked[..marks], gap, rest[gap.Length..], line[body.Length..]);
        }

        public Line Saying(string text)
        {
            var staysTight = Gap.Length == 0 && Text.Length > 0 && !text.StartsWith(' ') && text.StartsWith('#') == Text.StartsWith('#');
            return this with { Gap = text.Length == 0 || staysTight ? "" : " ", Text = text };
        }
    }
}
