using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Conventions;

namespace MdTemplates.Tests.Conventions.Objects;

/// <summary>Generated JSON through its inferred template. Set MDT_TEST_ROUNDS to run for longer.</summary>
public sealed class RoundTripTests
{
    private static readonly int Rounds = int.Parse(Environment.GetEnvironmentVariable("MDT_TEST_ROUNDS") ?? "150", CultureInfo.InvariantCulture);
    private static readonly string[] PlainKeys = ["name", "description", "unitPrice", "data", "length", "class", "", "a|b", "{x}", "*y*", "<B>", "two\nlines", "`"];
    private static readonly string[] Keys = [.. PlainKeys, "plural", "title", "unit_price", "Größe", "1"];
    private static readonly string[] Scalars = ["\"\"", "null", "false", "true", "0", "1.10", "\"007\"", "\"a | b\"", "\"*x* {y}\"", "\"One.\\n\\nTwo.\"", "\"# Top\\n\\n- a\"", "[]", "{}"];

    [Fact]
    public void An_edit_of_one_word_changes_only_that_value() => ForEachSeed(random =>
    {
        var words = 0;
        var data = Generate(random, 4, Keys, () => random.Next(2) == 0 ? $"word{words++}x" : JsonNode.Parse(Scalars[random.Next(Scalars.Length)]));
        var options = new MarkdownSerializerOptions { MaxHeadingDepth = random.Next(1, 7) };
        var (page, word) = (MarkdownSerializer.Serialize(data, options), $"word{random.Next(words)}x");

        var result = MarkdownSerializer.Sync(data, page.Replace(word, $"{word} more") + "\n", options);

        var isRight = result.Status == ResultStatus.Clean && Page.Text(result.Data) == Page.Text(data).Replace(word, $"{word} more");
        var warnings = MarkdownTemplate.Parse(MarkdownSerializer.InferTemplate(data, options)).Diagnostics;
        return isRight && warnings.Count == 0 ? null : Describe(data, page, result) + string.Join('\n', warnings);
    });

    [Fact]
    public void A_page_alone_gives_its_data_back() => ForEachSeed(random =>
    {
        // With no type, sections that are items look like sections that are members, so no item has a name here.
        var words = 0;
        var data = Generate(random, 4, PlainKeys[1..], () => $"word{words++}x");
        var options = new MarkdownSerializerOptions { MaxHeadingDepth = random.Next(1, 7), MaxTableColumns = 0 };
        var page = MarkdownSerializer.Serialize(data, options);

        var result = MarkdownSerializer.Deserialize(page);

        return result.Status == ResultStatus.Clean && JsonNode.DeepEquals(data, result.Data) ? null : Describe(data, page, result);
    });

    [Fact]
    public void An_inferred_template_checks_without_a_warning() => ForEachSeed(random =>
    {
        var template = MarkdownSerializer.InferTemplate(Generate(random, 3, Keys, () => "word"));
        var report = MarkdownTemplate.Parse(template).Check();
        return report.HasWarnings ? $"{Page.Text(template)}\n{string.Join('\n', report.Diagnostics)}" : null;
    });

    private static string Describe(JsonNode data, string page, ExtractResult<JsonNode> result) =>
        $"{Page.Text(data)}\n{Page.Text(page)}\n{Page.Text(result.Data)}\n{string.Join('\n', result.Diagnostics.Take(2))}";

    private static void ForEachSeed(Func<Random, string> fault)
    {
        var faults = Enumerable.Range(0, Rounds).Select(seed => (Seed: seed, Text: fault(new Random(seed)))).Where(each => each.Text is not null).ToList();
        Assert.True(faults.Count == 0, $"{faults.Count} failed. The shortest:\n{string.Join("\n\n", faults.OrderBy(each => each.Text.Length).Take(5))}");
    }

    private static JsonNode Generate(Random random, int depth, string[] keys, Func<JsonNode> scalar)
    {
        JsonNode Child() => Generate(random, depth - 1, keys, scalar);
        JsonNode Members(string[] names) => new JsonObject(names.Select(key => KeyValuePair.Create(key, Child())));
        JsonNode List(Func<JsonNode> item) => new JsonArray([.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => item())]);

        var some = random.GetItems(keys, random.Next(1, 4)).Distinct().ToArray();
        return (depth <= 0 ? 0 : random.Next(depth == 4 ? 2 : 0, 8)) switch
        {
            < 3 => scalar(),
            < 6 => Members(some),
            6 => List(Child),
            _ => List(() => Members(some[..random.Next(1, some.Length + 1)])),
        };
    }
}
