using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Rendering;

/// <summary>Data in which each value is a word of its own, so that it can be found in a page, and values that try to break out.</summary>
internal static class Samples
{
    public const string Full = """
        {"title":"Alder","secret":{"z":1.10,"a":"007"},"note":"Birch","body":"Cedar","url":"https://example.org/Dogwood","on":true,"off":false,"kind":"b","count":42,
         "tags":["Fig","Gorse","Hazel"],
         "rows":[{"ref":7,"name":"Ivy","text":"Juniper","done":true,"parts":["Kapok","Larch"]},{"ref":8,"name":"Maple","text":"Nutmeg","done":false,"parts":[]},
                 {"ref":9,"name":"Oak","text":"Palm","done":true,"parts":["Quince"]}],
         "map":{"north":"Rowan","south":"Spruce"}}
        """;

    public const string Sparse = """{"title":"Alder","on":false,"off":true,"kind":"c","tags":["Fig"],"rows":[{"name":"Ivy","parts":[]},{"text":"Nutmeg","parts":[]}],"map":{}}""";

    public const string Empty = """{"title":"","note":"","body":"","url":"","on":false,"off":false,"kind":"a","tags":[],"rows":[],"map":{}}""";

    /// <summary>They hold no capitalised word, so <see cref="Structure"/> shows only what is around them.</summary>
    public static readonly string[] Awkward =
    [
        "", " ", " z ", "z\nz", "z\n\nz", "z\r\nz\r\n", "    z", "\tz", "# z", "z #", "- z\n- z", "1. z", "> z", "---", "z\n===", "z | z", @"z\", "*z", "**z**", "z_", "`z", "```\nz",
        "[z", "z](z)", "z)", "[z](z)", "<z", "<!-- z", "z -->", "<div>", "\"z'", "z: z", "&amp;", "[z]: z", "true", "z!", "~~z", "é😀",
    ];

    /// <summary>The strings that are a word of their own.</summary>
    public static IEnumerable<JsonNode> Words(JsonNode data) => data switch
    {
        JsonObject members => members.SelectMany(member => Words(member.Value)),
        JsonArray items => items.SelectMany(Words),
        JsonValue value when value.TryGetValue<string>(out var text) && text.Any(char.IsUpper) => [value],
        _ => [],
    };

    /// <summary>The capitalised word that ends a value.</summary>
    public static string WordOf(JsonNode value) => ((string)value).Split('/')[^1];

    /// <summary>A copy of the data with another text in place of a word's value.</summary>
    public static JsonNode With(JsonNode data, string word, string text)
    {
        var copy = data.DeepClone();
        Words(copy).Single(value => WordOf(value) == word).ReplaceWith(text);
        return copy;
    }
}
