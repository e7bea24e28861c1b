using System.Buffers;

namespace MdTemplates.Files.Json;

/// <summary>Where a value and its parts are in a JSON text that is known to be valid. Comments and trailing commas are allowed.</summary>
/// <param name="Start">Its first character.</param>
/// <param name="End">After its last.</param>
/// <param name="Entries">For a list or an object, its items or members.</param>
internal sealed record JsonSyntax(int Start, int End, List<JsonSyntax.Entry> Entries)
{
    private static readonly SearchValues<char> AfterScalar = SearchValues.Create(",]}/ \t\r\n");

    public static JsonSyntax Of(string text) => Read(text, Skip(text, 0));

    /// <summary>The next character that is neither white space nor in a comment.</summary>
    public static int Skip(string text, int at)
    {
        while (at < text.Length && (char.IsWhiteSpace(text[at]) || text[at] == '/'))
        {
            at = text[at] == '/' ? CommentEnd(text, at) : at + 1;
        }

        return at;
    }

    public static int CommentEnd(string text, int at) => text[at + 1] == '*' ? text.IndexOf("*/", at + 2, StringComparison.Ordinal) + 2
        : text.AsSpan(at).IndexOfAny('\r', '\n') is >= 0 and var length ? at + length : text.Length;

    private static JsonSyntax Read(string text, int start)
    {
        if (text[start] is not ('{' or '['))
        {
            return new JsonSyntax(start, ScalarEnd(text, start), []);
        }

        List<Entry> entries = [];
        var at = Skip(text, start + 1);
        while (text[at] is not ('}' or ']'))
        {
            var keyEnd = text[start] == '{' ? ScalarEnd(text, at) : at;
            var value = Read(text, keyEnd == at ? at : Skip(text, Skip(text, keyEnd) + 1));
            var after = Skip(text, value.End);
            entries.Add(new Entry(at, keyEnd, value, text[after] == ',' ? after : null));
            at = text[after] == ',' ? Skip(text, after + 1) : after;
        }

        return new JsonSyntax(start, at + 1, entries);
    }

    private static int ScalarEnd(string text, int start)
    {
        if (text[start] != '"')
        {
            return text.AsSpan(start).IndexOfAny(AfterScalar) is >= 0 and var length ? start + length : text.Length;
        }

        var at = start + 1;
        while (text[at] != '"')
        {
            at += text[at] == '\\' ? 2 : 1;
        }

        return at + 1;
    }

    /// <summary>An item, whose key is empty, or a member; and the comma after it, if it has one.</summary>
    public sealed record Entry(int Start, int KeyEnd, JsonSyntax Value, int? Comma);
}
