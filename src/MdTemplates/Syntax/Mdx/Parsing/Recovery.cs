using System.Text.RegularExpressions;

namespace MdTemplates.Syntax.Mdx.Parsing;

/// <summary>Finds where parsing can go on after a fault, so that one mistake gives one message.</summary>
internal static class Recovery
{
    private static readonly Regex PathThenMarkdown = new(@"\G\{ *[\w$]+(\.[\w$]+)*[ \t*]*\n\s*[^\s?.&|+}]");

    /// <summary>
    /// Whether a path in an open brace ends its line. The Markdown after it often parses as more of the expression
    /// (<c>- item</c>, <c>&gt; quote</c>), and the fault would be reported far from its cause.
    /// </summary>
    public static bool IsLeftOpen(string text, int open) => PathThenMarkdown.IsMatch(text, open);

    /// <summary>The end of the braces, tag or statement at <paramref name="start"/>; failing that, of the fault's line.</summary>
    public static int Resume(string text, int start, int fault)
    {
        var depth = 0;
        for (var at = start; at < text.Length; at++)
        {
            if (text[at] == '\\')
            {
                at++;
                continue;
            }

            depth += text[at] == '{' ? 1 : text[at] == '}' && depth > 0 ? -1 : 0;
            var isEnd = text[at] == (text[start] == '{' ? '}' : '\n') || (text[start] == '<' && text[at] == '>');
            if (isEnd && depth == 0 && at >= fault)
            {
                return at + 1;
            }
        }

        return text.IndexOf('\n', Math.Max(start, fault)) is >= 0 and var lineEnd ? lineEnd + 1 : text.Length;
    }
}
