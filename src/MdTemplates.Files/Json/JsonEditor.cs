using System.Text;
using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files.Formats;
using MdTemplates.Files.Storage;

namespace MdTemplates.Files.Json;

/// <summary>Rewrites a JSON value, copying every part that did not change along with the comments around it.</summary>
internal sealed class JsonEditor(string text, JsonSyntax root)
{
    private readonly string lineEnd = TextFile.LineEndOf(text);

    // A file that escapes all that is not ASCII goes on doing so.
    private readonly bool isAscii = text.Contains(@"\u", StringComparison.Ordinal) && Ascii.IsValid(text);

    private readonly bool isSpaced = text.IndexOf("\":", root.Start, StringComparison.Ordinal) is var colon && (colon < 0 || char.IsWhiteSpace(text[colon + 2]));

    private string IndentUnit => root.Entries is [var first, ..] && IsMultiline(root) ? IndentAt(first.Start) : "  ";

    /// <summary>The text of <paramref name="after"/>. What is new is laid out like <paramref name="model"/>.</summary>
    public string Edit(JsonSyntax syntax, JsonNode? before, JsonNode? after, JsonSyntax model)
    {
        if (EntryMap.IsSame(before, after))
        {
            return text[syntax.Start..syntax.End];
        }

        if ((before, after) is not ((JsonArray, JsonArray) or (JsonObject, JsonObject)))
        {
            return Print(after, syntax.Entries.Count > 0 ? syntax : model, IndentAt(syntax.Start));
        }

        if (syntax.Entries.Count > 0)
        {
            return Rebuild(syntax, before!, after!);
        }

        // An empty collection may hold a comment.
        var (printed, comment) = (Print(after, model, IndentAt(syntax.Start)), text[(syntax.Start + 1)..(syntax.End - 1)]);
        return string.IsNullOrWhiteSpace(comment) ? printed : printed.Insert(1, IsMultiline(model) ? comment.TrimEnd() : comment);
    }

    private string Rebuild(JsonSyntax syntax, JsonNode before, JsonNode after)
    {
        var (olds, news) = (JsonText.ValuesOf(before).ToList(), JsonText.ValuesOf(after).ToList());
        var (oldKeys, keys) = ((before as JsonObject)?.Select(member => member.Key).ToList(), (after as JsonObject)?.Select(member => member.Key).ToList());
        var neighbour = syntax.Entries[0];
        List<(int Old, string Text)> entries = [];
        foreach (var (old, index) in EntryMap.Between(before, after).Select((old, index) => (old, index)))
        {
            neighbour = old < 0 ? neighbour : syntax.Entries[old];
            var key = keys is null || (old >= 0 && keys[index] == oldKeys![old]) ? text[neighbour.Start..neighbour.KeyEnd] : Print(keys[index], syntax, "");
            var colon = text[neighbour.KeyEnd..neighbour.Value.Start];
            entries.Add((old, old >= 0
                ? key + colon + Edit(neighbour.Value, olds[old], news[index], syntax)
                : key + (colon.Contains('/') ? ": " : colon) + Print(news[index], neighbour.Value.Entries.Count > 0 ? neighbour.Value : syntax, IndentAt(neighbour.Start))));
        }

        var places = syntax.Entries.ConvertAll(entry => new CommaEntry(entry.Start, entry.Value.End, entry.Comma));
        return new CommaGaps(text, syntax.Start..syntax.End, places, lineComment: "//", isSpaced).Join(entries, lineEnd);
    }

    private string Print(JsonNode? value, JsonSyntax model, string indent)
    {
        var space = isSpaced ? " " : "";
        var layout = IsMultiline(model)
            ? new JsonLayout(IndentUnit, lineEnd + indent, space, "")
            : new JsonLayout("", "", space, "") { PadsBraces = text.AsSpan(model.Start).StartsWith("{ ") };
        var printed = JsonPrinter.Print(value, layout);
        return isAscii ? string.Concat(printed.Select(c => char.IsAscii(c) ? $"{c}" : $"\\u{(int)c:x4}")) : printed;
    }

    private bool IsMultiline(JsonSyntax value) =>
        value.Entries is [var first, ..] ? text.AsSpan(value.Start..first.Start).ContainsAny('\r', '\n') : value == root && text.AsSpan().ContainsAny('\r', '\n');

    private string IndentAt(int offset)
    {
        var line = text.AsSpan((text.AsSpan(0, offset).LastIndexOfAny('\r', '\n') + 1)..offset);
        return line[..^line.TrimStart(" \t").Length].ToString();
    }
}
