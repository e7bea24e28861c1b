using System.Text;

namespace MdTemplates.Documents;

/// <summary>Spells plain text as Markdown that shows exactly that text.</summary>
internal static class PlainText
{
    public const string LineBreak = "<br>";

    /// <summary>On one line, with line ends as breaks.</summary>
    public static string Line(string text) =>
        WithoutBlockStart(WithoutMarkup(text.ReplaceLineEnds().Trim('\n'))).Replace("\n", LineBreak);

    /// <summary>Keeps lines and paragraphs, but not indentation, which would make code.</summary>
    public static string Blocks(string text) =>
        string.Join('\n', text.ReplaceLineEnds().Split('\n').Select(line => WithoutBlockStart(WithoutMarkup(line.Trim(' ', '\t')))));

    public static bool StartsLikeItem(ReadOnlySpan<char> text) => text.TrimStart("0123456789") is ['.' or ')'] or ['.' or ')', ' ' or '\t', ..];

    /// <summary>Escapes the character that would start a block at the beginning of a line.</summary>
    public static string WithoutBlockStart(string line)
    {
        var text = line.TrimStart(' ', '\t');
        return text switch
        {
            ['#' or '>' or '-' or '+' or '=' or ':' or '|', ..] or ['*', ' ' or '\t', ..] => $@"\{text}",
            [>= '0' and <= '9', ..] when StartsLikeItem(text) => text.Insert(text.AsSpan().IndexOfAny('.', ')'), @"\"),
            _ => line,
        };
    }

    private static string WithoutMarkup(string text)
    {
        var escaped = new StringBuilder(text.Length);
        for (var at = 0; at < text.Length; at++)
        {
            var isInsideWord = at > 0 && at + 1 < text.Length && char.IsLetterOrDigit(text[at - 1]) && char.IsLetterOrDigit(text[at + 1]);
            var isMarkup = text[at] is '\\' or '*' or '`' or '[' or ']' or '<' or '~' || (text[at] == '_' && !isInsideWord)
                || Entities.StartsAt(text, at);
            escaped.Append(isMarkup ? @"\" : "").Append(text[at]);
        }

        return escaped.ToString();
    }
}
