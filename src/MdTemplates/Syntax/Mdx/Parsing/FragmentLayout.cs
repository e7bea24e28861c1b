using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Parsing;

/// <summary>Removes the white space that only lays a fragment out in the template.</summary>
internal static class FragmentLayout
{
    /// <summary>Drops the line breaks next to the tags and, from a fragment that starts on a new line, the common indentation.</summary>
    public static MarkupTerm Trim(List<Term> parts)
    {
        var isBlock = parts is [TextTerm first, ..] && LineText.LeadingBreak(first.Text) > 0;
        if (parts is [.., TextTerm last] && last.Text.TrimEnd(' ', '\t') is [.. var content, '\n'])
        {
            parts[^1] = last with { Text = content };
        }

        if (isBlock)
        {
            var indent = parts.OfType<TextTerm>().SelectMany(part => Indents(part.Text, ReferenceEquals(part, parts[^1]))).DefaultIfEmpty().Min();
            parts = [.. parts.Select(part => part is TextTerm text ? text with { Text = Dedent(text.Text, indent) } : part)];
            var opening = (TextTerm)parts[0];
            parts[0] = opening with { Text = opening.Text.TrimStart(' ', '\t') is ['\n', .. var rest] ? rest : "" };
        }

        return new MarkupTerm([.. parts.Where(part => part is not TextTerm { Text: "" })], isBlock ? MarkupKind.Block : MarkupKind.Inline);
    }

    private static IEnumerable<int> Indents(string text, bool isLast)
    {
        // A text's last line goes on with the next term, so it counts even when it is only white space.
        var lines = text.Split('\n');
        return lines.Where((line, index) => index > 0 && (IndentOf(line) < line.Length || (index == lines.Length - 1 && !isLast))).Select(IndentOf);
    }

    private static int IndentOf(string line) => line.Length - line.AsSpan().TrimStart(" \t").Length;

    private static string Dedent(string text, int indent) =>
        string.Join('\n', text.Split('\n').Select((line, index) => index == 0 ? line : line[Math.Min(indent, IndentOf(line))..]));
}
