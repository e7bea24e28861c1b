using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace MdTemplates.Tests.Files.Formats;

/// <summary>Each top-level key of a sample starts a section, and an edit inside one section must leave the others' bytes alone.</summary>
public class RandomEditTests
{
    private static readonly string[] Texts = ["plain", "no", "007", "a: b", "# c", "two\nlines", "ends\n", " padded ", "", "it's \"so\"", "- x", "[y]", "é😀", "tab\there", "2031-05-06", "\n\nodd\n\n"];

    internal static readonly string[] Yaml =
    [
        "# The boats\nboats:\n  # oldest\n  - name: Tern   # white\n    seats: 4\n    tags: [sail, 'oar']\n\n  - name: \"Gull\"\n    note: >-\n      Leaks a little\n      in rain.\n",
        "ports:\n- - Voe\n  - Ness\n- {depth: 3, lit: yes}\n-\n  quay: long\n- \n",
        "log: |\n  Wind rose.\n\n  Rain fell.\n\n",
        "crew:\n    helm:\n        shifts: []   # none yet\n        # pay: 9\n    cook: ~\n    ? mate\n    : &m spare\n",
        "gear: [\n  rope,  # long\n  {hook: 2},\n]\n",
    ];

    internal static readonly string[] Json =
    [
        "\n  // The boats\n  \"boats\": [\n    // oldest\n    { \"name\": \"Tern\", \"tags\": [\"sail\",\"oar\"] }, // white\n    {\n      \"name\": \"Gull\" /* sic */,\n      \"seats\": 4.0,\n    }\n  ],",
        "\n  \"ports\": [[], {}, [ 1 , [null] ] ],",
        "\n  \"crew\": { // all\n    \"helm\": { /* none */ }\n    // the end\n  },",
    ];

    [Theory]
    [InlineData("d.yaml", "\n")]
    [InlineData("d.yaml", "\r\n")]
    [InlineData("d.json", "\n")]
    [InlineData("d.json", "\r\n")]
    public void An_edit_gives_its_data_and_touches_no_other_section(string name, string lineEnd)
    {
        var sections = Array.ConvertAll(name == "d.yaml" ? Yaml : Json, section => section.Replace("\n", lineEnd));
        var (open, close) = name == "d.yaml" ? ("", "") : ("{", lineEnd + "}");
        var random = new Random(5);
        for (var round = 0; round < 400; round++)
        {
            var (text, chosen) = (open + string.Concat(sections) + close, random.Next(sections.Length));
            for (var step = 0; step < 3; step++)
            {
                var file = EditInPlaceTests.Open(name, text);
                var data = file.Data.AsObject();
                Change(data, data.GetAt(chosen).Key, random);

                var attempt = Record.Exception(() => text = file.Edit(data)?.Text ?? text);

                Assert.True(attempt is null, $"{text}\n{Page.Text(data.GetAt(chosen).Value)}\n{MdTemplates.Files.Formats.DataText.Parse(text, name).With(data)}");
                Assert.True(JsonNode.DeepEquals(data, EditInPlaceTests.Open(name, text).Data));
                Assert.StartsWith(open + string.Concat(sections[..chosen]), text);
                Assert.EndsWith(string.Concat(sections[(chosen + 1)..]) + close, text);
                Assert.Equal(lineEnd == "\n" ? 0 : text.Count('\n'), Regex.Count(text, "\r\n"));
            }
        }
    }

    private static JsonNode Value(Random random, int depth = 2) => random.Next(depth == 0 ? 5 : 7) switch
    {
        0 => random.Next(100),
        1 => random.Next(2) == 0 ? null : true,
        < 5 => Texts[random.Next(Texts.Length)],
        5 => new JsonArray([.. Enumerable.Range(0, random.Next(3)).Select(_ => Value(random, depth - 1))]),
        _ => new JsonObject(Enumerable.Range(0, random.Next(3)).Select(index => KeyValuePair.Create($"k{index}", Value(random, depth - 1)))),
    };

    // Replaces the value, or adds, removes, moves or renames an entry of it, or goes deeper.
    internal static void Change(JsonNode parent, object step, Random random)
    {
        var node = step is string key ? parent[key] : parent[(int)step];
        var count = (node as JsonArray)?.Count ?? (node as JsonObject)?.Count ?? 0;
        var (at, to, action) = (random.Next(count), random.Next(count), random.Next(10));
        if (count == 0 || action == 0)
        {
            _ = step is string name ? parent[name] = Value(random) : parent[(int)step] = Value(random);
        }
        else if (action > 4)
        {
            Change(node, node is JsonObject members ? members.GetAt(at).Key : at, random);
        }
        else if (node is JsonArray items)
        {
            var item = action == 1 ? Value(random) : items[at];
            items.RemoveRange(at, action == 1 ? 0 : 1);
            (action == 2 ? [] : items).Insert(action == 2 ? 0 : to, item);
        }
        else
        {
            var members = node.AsObject();
            var (old, value) = action == 1 ? KeyValuePair.Create("", Value(random)) : members.GetAt(at);
            members.Remove(action == 1 ? "absent" : old);
            (action == 2 ? [] : members).Insert(action == 2 ? 0 : to, action == 3 ? old : $"{Texts[random.Next(Texts.Length)]}{random.Next(1000)}", value);
        }
    }
}
