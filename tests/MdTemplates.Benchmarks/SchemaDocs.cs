using System.Diagnostics;
using System.Text.Json.Nodes;

namespace MdTemplates.Benchmarks;

/// <summary>Times whole processes that document one large schema: the native tool, and @adobe/jsonschema2md.</summary>
internal static class SchemaDocs
{
    private const int Rounds = 5;

    /// <summary>Median milliseconds. The programs take turns, so that a slow moment falls on both.</summary>
    public static (double Ours, double Theirs) Time(string folder)
    {
        Directory.CreateDirectory(Path.Join(folder, "schemas"));
        File.WriteAllText(Path.Join(folder, "schemas", "plant.schema.json"), Generate().ToJsonString());
        Shell.Run(folder, "npm", "install", "--prefix", "adobe", "--ignore-scripts", "--no-audit", "--no-fund", "@adobe/jsonschema2md@8.0.11");

        string[] ours = ["render", "builtin:json-schema", "schemas/plant.schema.json", "-o", "plant.md"];
        string[] theirs = ["adobe/node_modules/@adobe/jsonschema2md/cli.js", "-d", "schemas", "-o", "pages", "-x", "-"];
        var native = Startup.Native(folder);
        var rounds = Enumerable.Range(0, Rounds).Select(_ => (Ours: Milliseconds(folder, native, ours), Theirs: Milliseconds(folder, "node", theirs))).ToList();
        return (rounds.Select(round => round.Ours).Order().ElementAt(Rounds / 2), rounds.Select(round => round.Theirs).Order().ElementAt(Rounds / 2));
    }

    // Ten objects of ten objects of twelve values each: 1,311 descriptions, as many as a large CRD has.
    private static JsonObject Generate()
    {
        static JsonObject Value(string path, int index) => (index % 3) switch
        {
            0 => new() { ["type"] = "string", ["enum"] = new JsonArray("off", "low", "high"), ["default"] = "off", ["description"] = Text(path) },
            1 => new() { ["type"] = "integer", ["minimum"] = index, ["description"] = Text(path) },
            _ => new() { ["type"] = "array", ["items"] = new JsonObject { ["type"] = "string" }, ["description"] = Text(path) },
        };
        static string Text(string path) =>
            $"Sets how `{path}` behaves while the plant runs. A change takes effect at the next start.\n\nLeave it out to inherit.";
        static JsonObject Group(string path, int count, Func<string, int, JsonObject> member) => new()
        {
            ["type"] = "object",
            ["description"] = Text(path),
            ["required"] = new JsonArray("part0"),
            ["properties"] = new JsonObject(Enumerable.Range(0, count).Select(i => KeyValuePair.Create($"part{i}", (JsonNode?)member($"{path}.part{i}", i)))),
        };

        var schema = Group("plant", 10, (outer, _) => Group(outer, 10, (inner, _) => Group(inner, 12, Value)));
        (schema["$schema"], schema["$id"], schema["title"]) = ("https://json-schema.org/draft/2019-09/schema", "https://example.org/plant", "Plant");
        return schema;
    }

    private static double Milliseconds(string folder, string program, string[] arguments)
    {
        var start = Stopwatch.GetTimestamp();
        Shell.Run(folder, program, arguments);
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
