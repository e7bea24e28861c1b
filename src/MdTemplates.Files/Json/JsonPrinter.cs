using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace MdTemplates.Files.Json;

/// <summary>
/// Writes JSON that people can read and terminals can show. The framework's encoders will not do:
/// even the relaxed one escapes emoji, and it lets bidirectional overrides through.
/// </summary>
internal sealed class JsonPrinter
{
    private readonly StringBuilder text = new();
    private readonly JsonLayout layout;

    private JsonPrinter(JsonLayout layout) => this.layout = layout;

    public static string Print(JsonNode? node, JsonLayout layout)
    {
        var printer = new JsonPrinter(layout);
        printer.Value(node, 0);
        return printer.text.Append(layout.Tail).ToString();
    }

    private void Value(JsonNode? node, int depth)
    {
        switch (node)
        {
            case JsonObject members:
                text.Append('{').Append(layout.PadsBraces && members.Count > 0 ? " " : "");
                for (var i = 0; i < members.Count; i++)
                {
                    Separate(i, depth + 1);
                    var (key, value) = members.GetAt(i);
                    Quote(key);
                    text.Append(':').Append(layout.Space);
                    Value(value, depth + 1);
                }

                text.Append(layout.PadsBraces && members.Count > 0 ? " " : "");
                Close('}', members.Count, depth);
                break;
            case JsonArray items:
                text.Append('[');
                for (var i = 0; i < items.Count; i++)
                {
                    Separate(i, depth + 1);
                    Value(items[i], depth + 1);
                }

                Close(']', items.Count, depth);
                break;
            case JsonValue value when value.GetValueKind() == JsonValueKind.String && value.TryGetValue(out string? words):
                Quote(words);
                break;
            default:
                text.Append(node?.ToJsonString() ?? "null");
                break;
        }
    }

    private void Separate(int index, int depth)
    {
        if (index > 0)
            text.Append(',').Append(layout.LineEnd.Length == 0 ? layout.Space : "");

        NewLine(depth);
    }

    private void Close(char bracket, int count, int depth)
    {
        if (count > 0)
            NewLine(depth);

        text.Append(bracket);
    }

    private void NewLine(int depth)
    {
        text.Append(layout.LineEnd);
        for (var i = 0; i < depth; i++)
            text.Append(layout.Indent);
    }

    private void Quote(string value)
    {
        text.Append('"');
        for (var i = 0; i < value.Length; i++)
        {
            _ = value[i] switch
            {
                '"' => text.Append("\\\""),
                '\\' => text.Append(@"\\"),
                '\n' => text.Append(@"\n"),
                '\r' => text.Append(@"\r"),
                '\t' => text.Append(@"\t"),
                _ when UnsafeCharacters.Has(value, i) => text.Append(CultureInfo.InvariantCulture, $"\\u{(int)value[i]:x4}"),
                var plain => text.Append(plain),
            };
        }

        text.Append('"');
    }
}
