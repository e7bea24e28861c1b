namespace MdTemplates.Tests.Fuzzing;

/// <summary>Makes a few random edits to a text.</summary>
internal static class Mutator
{
    private const int MostEdits = 4, LongestStretch = 24;

    private static readonly string[] Marks =
    [
        "\n", "\n\n", "\r\n", "\r", "\t", " ", "    ", "\\", "\0", "\u00A0", "\uFEFF", "\u2028", "e\u0301", "😀", "\uD83D", "'", "\"", ",", ":", ": ", "#", "[", "]", "{", "}", "- ", "---\n",
        "0", "-1", "1e999", "99999999999", "null", "true",
    ];

    public static string[] Markdown { get; } =
    [
        .. Marks, "|", "|---|", "> ", "1. ", "# ", "*", "**", "_", "~~", "`", "```\n", "<", ">", "<br>", "<div>", "<!--", "-->", "](", "![", ")", "[^1]", "[ref]: /a\n", "[x] ", "&amp;", "&#0;",
        "===\n", "  \n", "<<<<<<< a\n", "...",
    ];

    public static string[] Mdx { get; } =
    [
        .. Markdown, "<>", "</>", "${", "(", "=>", " && ", " ?? ", " ? ", "?.", "{/*", "*/}", ".length", ".slice(1)", ".toReversed()", ".filter(x => x)", ".join()", "text(", "{title}",
        "<Table rows={rows} />", "<List items={tags} />", "<Rows />", " limit={1}", "export const a = ", "{/* section: a */}\n",
    ];

    public static string[] Scriban { get; } =
    [
        .. Markdown, "{{", "}}", "~", "{%{", "(", ";", " = ", " ?? ", " | ", "..", "@", "$", "this", "for.", " limit:1", " offset:1", " reversed", "{{ end }}", "{{ else }}", "{{ if on }}",
        "{{ for x in rows }}", "{{ break }}", "{{ ret }}", "{{ capture a }}", "{{ with map }}", "{{ func f }}", "{{ when 1 }}", " | array.join ','", " | text", "{{ Table rows: rows }}",
    ];

    public static string[] Data { get; } = [.. Marks, "&a ", "*a", "<<: ", "? ", "|\n", ">-\n", "|+2\n", "!!str ", "~", "...\n", "//", "/*", "*/", "\\u", "[]", "{}", " # note"];

    public static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    public static string Mutate(this Random random, string text, string[] pieces)
    {
        // Few edits are likeliest, because they leave more inputs that parse.
        for (var edits = random.Next(random.Next(MostEdits) + 1); edits >= 0; edits--)
        {
            text = random.Next(4) == 0 ? EditLines(random, text) : EditCharacters(random, text, pieces);
        }

        return text;
    }

    private static string EditCharacters(Random random, string text, string[] pieces)
    {
        var start = random.Next(text.Length + 1);
        var end = Math.Min(text.Length, start + random.Next(LongestStretch));
        return random.Next(10) switch
        {
            0 => text[..start],
            1 or 2 => text[..start] + text[end..],
            3 => text.Insert(random.Next(text.Length + 1), text[start..end]),
            4 => text[..start] + random.Pick(pieces) + text[end..],
            _ => text.Insert(start, random.Pick(pieces)),
        };
    }

    private static string EditLines(Random random, string text)
    {
        List<string> lines = [.. text.Split('\n')];
        var (index, kind) = (random.Next(lines.Count), random.Next(3));
        var line = lines[index];
        if (kind != 0)
        {
            lines.RemoveAt(index);
        }

        if (kind != 1)
        {
            lines.Insert(random.Next(lines.Count + 1), line);
        }

        return string.Join('\n', lines);
    }
}
