using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json.Nodes;

namespace MdTemplates.Conventions.Objects;

/// <summary>Spells the pieces of an MDX template.</summary>
internal static class Mdx
{
    /// <summary>What a page shows for null, since a blank is an empty text.</summary>
    public const string Null = "_null_";

    /// <summary>The first line of a list item whose content starts below. Parsers disagree about an item that starts empty.</summary>
    public const string ItemLead = "_item_";

    private static readonly SearchValues<char> Special = SearchValues.Create("{}<>\\`\n\r");

    private static readonly HashSet<string> Reserved =
    [
        .. "async await break case catch children class const continue debugger default delete do else enum export extends false finally for function".Split(' '),
        .. "if import in instanceof let new null of return super switch this throw true try typeof undefined var void while with yield".Split(' '),
        .. "data props encodeURI encodeURIComponent isNaN parseFloat parseInt".Split(' '),
    ];

    /// <summary>Whether the text is such a mark, in either spelling of emphasis.</summary>
    public static bool IsMark(string text, string mark) => text == mark || text == mark.Replace('_', '*');

    public static string Literal(string text) => $"\"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text)}\"";

    public static string Unquoted(string literal) => JsonNode.Parse(literal)!.GetValue<string>();

    /// <summary>Markdown as a template's fixed text.</summary>
    public static string Fixed(string markdown) =>
        markdown.AsSpan().ContainsAny(Special) || markdown.StartsWith("import", StringComparison.Ordinal) || markdown.StartsWith("export", StringComparison.Ordinal)
            ? $"{{{Literal(markdown)}}}"
            : markdown;

    public static string Member(string owner, string key) => IsName(key) && key != "length" ? $"{owner}.{key}" : $"{owner}[{Literal(key)}]";

    /// <summary>Whether the key of the data itself can stand alone in a slot.</summary>
    public static bool IsVariable(string key) => IsName(key) && !char.IsAsciiLetterUpper(key[0]) && !Reserved.Contains(key) && key != "length";

    public static string Heading(int level, string text) => $"{new string('#', level)} {text}";

    public static string Blocks(IEnumerable<string> blocks) => string.Join("\n\n", blocks.Where(block => block.Length > 0));

    /// <summary>Whether it starts with a loop or a condition, which writes blocks only when it stands alone on its line.</summary>
    public static bool NeedsOwnLine(string body) => body.StartsWith('{') && body.Split('\n')[0].Contains("<>", StringComparison.Ordinal);

    public static string Item(string marker, string body) =>
        $"{marker} {Indented(NeedsOwnLine(body) ? Blocks([ItemLead, body]) : body, marker.Length + 1)}".TrimEnd();

    public static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |";

    public static string Table(IReadOnlyList<string> headers, string rows) => $"{Row(headers)}\n|{string.Concat(headers.Select(_ => "---|"))}\n{rows}";

    public static string Loop(string list, string item, string body) => $"{{{list}.map({item} => {Fragment(body)})}}";

    public static string IfPresent(string value, string body) => $"{{{value} != null && {Fragment(body)}}}";

    private static string Fragment(string body) => body.Contains('\n') || body.StartsWith('#') ? $"<>\n  {Indented(body, 2)}\n</>" : $"<>{body}</>";

    private static string Indented(string text, int width) =>
        string.Join('\n', text.Split('\n').Select((line, index) => index == 0 || line.Length == 0 ? line : new string(' ', width) + line));

    private static bool IsName(string key) => key.Length > 0 && !char.IsAsciiDigit(key[0]) && key.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '$');
}
