using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Markdig;

namespace MdTemplates.Tests.Builtins;

/// <summary>Descriptions are editable, and nothing else is. Set MDT_TEST_ROUNDS to run for longer.</summary>
public class BuiltinTemplateTests
{
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("MDT_TEST_ROUNDS"), out var rounds) ? rounds : 25;
    private static readonly ConcurrentDictionary<string, MarkdownTemplate> Templates = [];

    public static TheoryData<string> Kinds => ["json-schema", "openapi", "crd", "action"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_description_is_shown_once_and_edited_in_place(string kind)
    {
        for (var seed = 0; seed < Rounds; seed++)
        {
            var data = new Schemas(new Random(seed)).Of(kind);
            var page = Load(kind).Render(data);

            Assert.All(DescriptionsIn(data), text => Assert.Single(Regex.Matches(page, Regex.Escape(text))));
            foreach (var (word, editor) in new[] { ("Word", EditedBy.Hand), ("Word", EditedBy.Editor), ("Word2x", EditedBy.Auto) })
            {
                var result = Load(kind).Sync(data, page.Replace(word, "New" + word), new SyncOptions { EditedBy = editor });

                Assert.True(result.Status == ResultStatus.Clean, $"Seed {seed}, {word}, {editor}: {string.Join('\n', result.Diagnostics)}");
                Assert.Equal(Page.Text(data).Replace(word, "New" + word), Page.Text(result.Data));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void No_edit_changes_anything_but_descriptions_even_when_accepted(string kind)
    {
        for (var seed = 0; seed < Rounds * 4; seed++)
        {
            var random = new Random(seed);
            var data = new Schemas(random).Of(kind);
            var page = Enumerable.Range(0, random.Next(1, 4)).Aggregate(Load(kind).Render(data), (text, _) => Damage(text, random));

            var result = Load(kind).Sync(data, page, new SyncOptions { Accept = seed % 2 == 0 ? [""] : [] });

            Assert.True(Page.Text(WithoutDescriptions(data)) == Page.Text(WithoutDescriptions(result.Data)),
                $"Seed {seed}: {string.Join('\n', result.Changes.Select(each => each.Path))}");
        }
    }

    [Theory]
    [InlineData("default `3`", "default `4`")]
    [InlineData("`size`", "`length`")]
    [InlineData(" · **required**", "")]
    [InlineData("`integer`", "`string`")]
    public void An_edit_of_a_fact_is_reported(string before, string after)
    {
        const string Schema = """{"properties":{"size":{"type":"integer","default":3,"description":"How many."}},"required":["size"]}""";

        Load("json-schema").Sync(Page.Json(Schema), Render("json-schema", Schema).Replace(before, after)).NeedsReview(Schema, "MDT217");
    }

    [Fact]
    public void A_description_is_added_where_there_was_none()
    {
        const string Schema = """{"properties":{"a":{"type":"integer"},"b":{"type":"string"}}}""";

        Load("json-schema").Sync(Page.Json(Schema), Render("json-schema", Schema).Replace("`integer`\n", "`integer`\n\nHow many.\n"))
            .IsClean(Schema.Replace("\"integer\"", "\"integer\",\"description\":\"How many.\""));
    }

    [Fact]
    public void A_reference_links_to_its_definition_and_keys_and_values_stay_text()
    {
        var html = Markdown.ToHtml(Render("json-schema", """
            {"properties":{"<i>`":{"$ref":"#/$defs/a~1b (c)","default":"``<u>"},"self":{"$ref":"#"},"far":{"$ref":"javascript:x()"}},"$defs":{"a/b (c)":{}}}
            """));

        var links = Regex.Matches(html, "href=\"(.*?)\"").Select(link => link.Groups[1].Value).ToList();
        Assert.Equal(2, links.Count);
        Assert.All(links, link => Assert.Contains($"<a id=\"{link[1..]}\">", html));
        Assert.Contains("<code>&lt;i&gt;`</code>", html);
        Assert.Contains("<code>&quot;``&lt;u&gt;&quot;</code>", html);
    }

    [Fact]
    public void Swagger_2_is_shown_too()
    {
        const string Api = """
            {"swagger":"2.0","info":{"title":"Kilns","version":"1"},"paths":{
            "/k":{"get":{"parameters":[{"name":"n","in":"query","type":"integer","description":"Word1"}],
            "responses":{"200":{"description":"Word2","schema":{"$ref":"#/definitions/Kiln"},"examples":{"text/plain":"hot"}}}}}},
            "definitions":{"Kiln":{"description":"Word3"}}}
            """;
        var page = Render("openapi", Api);

        Assert.Contains("`integer` · in `query`", page);
        Load("openapi").Sync(Page.Json(Api), page.Replace("Word", "Term")).IsClean(Page.Json(Api.Replace("Word", "Term")));
    }

    [Fact]
    public void An_unknown_name_lists_the_known_ones() =>
        Assert.Matches("no built-in template 'parts/facts'.*action, crd, ", Assert.Throws<TemplateException>(() => Load("parts/facts")).Diagnostics[0].Message);

    private static MarkdownTemplate Load(string kind) => Templates.GetOrAdd(kind, _ => MarkdownTemplate.Load($"builtin:{kind}"));

    private static string Render(string kind, string data) => Load(kind).Render(Page.Json(data));

    private static bool IsDescription(KeyValuePair<string, JsonNode> member) =>
        member is { Key: "description", Value: JsonValue value } && value.TryGetValue(out string _);

    private static IEnumerable<string> DescriptionsIn(JsonNode node) => node switch
    {
        JsonObject members => members.SelectMany(member => IsDescription(member) ? [(string)member.Value] : DescriptionsIn(member.Value)),
        JsonArray items => items.SelectMany(DescriptionsIn),
        _ => [],
    };

    private static JsonNode WithoutDescriptions(JsonNode node) => node switch
    {
        JsonObject members => new JsonObject(members.Where(member => !IsDescription(member))
            .Select(member => KeyValuePair.Create(member.Key, WithoutDescriptions(member.Value)))),
        JsonArray items => new JsonArray([.. items.Select(WithoutDescriptions)]),
        _ => node?.DeepClone(),
    };

    // Changes a word, or deletes, doubles, moves or adds paragraphs or whole entries.
    private static string Damage(string page, Random random)
    {
        var parts = Regex.Split(page, random.Next(2) == 0 ? @"(?<=\n\n)" : "(?m)^(?=#)").ToList();
        var (at, to) = (random.Next(parts.Count), random.Next(parts.Count));
        var words = Regex.Matches(parts[at], @"\w+");
        switch (random.Next(6))
        {
            case 0:
                parts.RemoveRange(at, Math.Min(random.Next(1, 4), parts.Count - at));
                break;
            case 1:
                parts.Insert(to, parts[at]);
                break;
            case 2:
                (parts[at], parts[to]) = (parts[to], parts[at]);
                break;
            case 3:
                parts.Insert(to, random.Next(2) == 0 ? "Some more text.\n\n" : "#### `extra`\n\n`string` · default `1`\n\nA new one.\n\n");
                break;
            case > 3 when words.Count > 0 && words[random.Next(words.Count)] is var word:
                parts[at] = parts[at].Remove(word.Index, word.Length).Insert(word.Index, random.Next(3) == 0 ? "" : "other");
                break;
        }

        return string.Concat(parts);
    }
}
