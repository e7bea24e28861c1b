using System.Text.Json.Nodes;
using MdTemplates.Compilation;
using MdTemplates.Matching.Verbatim;
using MdTemplates.Typing;

namespace MdTemplates.Tests.Matching;

public class TextMatcherTests
{
    private static readonly int Rounds = int.Parse(Environment.GetEnvironmentVariable("MDT_TEST_ROUNDS") ?? "1500", System.Globalization.CultureInfo.InvariantCulture);

    private static readonly string[] Words = ["ash", "Elm", "oak tree", "yew", "12", "fir.", "é"];

    private static readonly string[] Trouble =
    [
        " ", "  ", "\n", "\n\n", "\t", "\r\n", "*", "**", "_", "`", "|", @"\|", @"\", @"\*", @"\n", "#", "# ", "\n\n## Notes\n\n", "\n\n### x\n\n", "\n\n#### y\n", "\n- ", "\n> ", "\n1. ", "\n---\n", "\n===\n",
        "\n\n```\n", "\n\n```sh\n## Notes\n```\n\n", "\n  ```\n", "\n~~~\n", "\n\n    ", "<br>", "<br />", "<b>", "\n<div>", "<!--", "&nbsp;", "&amp;", "&#35;", "\u00A0", "[a]", "\n\n[a]: /u\n\n", "[a](u)", "!",
        ", published ", "By ", " (", ")", " - ", ": ", "Size: ", "<<<<<<< a", "\n\n| a | b |\n|---|---|\n", "\n| 1 | 2 |", "https://a.b/", "e\u0301",
    ];

    public static TheoryData<string> Templates =>
    [
        "# {a}\n\n*By {b}, published {c}*\n\n> {d}\n\n{e}\n",
        "# {o.a}\n\n## Notes\n\n{o.b}\n\n## Kind\n{c}\n\n## Rows\n\n<Table rows={xs} columns={['a', 'b']} />\n",
        "# {a} log\n\n{xs.map(x => `## ${x.a} (${x.b})\n\n${x.ys.map(y => `- ${y}`).join('\\n')}`).join('\\n\\n')}\n",
        "{{ for x in xs }}### {{ x.a }}\n\nName: {{ x.b }}\nSize: {{ x.c }} - {{ x.d }}\n\n{{ x.e }}\n\n{{ end }}## Notes\n\n{{ e }}",
        "{e}\n\n# {a}\n\n**{b}** {o.a} of {o.b}\n\n| k | v |\n|---|---|\n| Size: {c} | {d} |\n",
    ];

    [Theory]
    [MemberData(nameof(Templates))]
    public void It_gives_the_tree_matchers_answer_or_none(string text)
    {
        var (random, template, answered) = (new Random(2), Compile(text), 0);
        var matcher = TextMatcher.For(template);
        for (var round = 0; round < Rounds; round++)
        {
            var document = MdTemplates.Rendering.Renderer.Render(template, Data(random, depth: 1));
            for (var edits = random.Next(3); edits > 0; edits--)
            {
                var at = random.Next(document.Length);
                document = document.Remove(at, random.Next(5) / 4).Insert(at, Trouble[random.Next(Trouble.Length)]);
            }

            if (matcher.Extract(document) is var (data, findings))
            {
                answered++;
                var (treeData, treeFindings) = Sync.Extract(template, document, new Contract(null, null));
                Assert.True(Describe(treeData, treeFindings) == Describe(data, findings), $"{document}\nTree: {Describe(treeData, treeFindings)}\nText: {Describe(data, findings)}");
            }
        }

        Assert.InRange(answered, Rounds / 20, Rounds);
    }

    [Theory]
    [InlineData("{a}\n\n{b}\n")]
    [InlineData("{xs.map(x => `- ${x}`)}\n- Total\n")]
    [InlineData("# {a}\n\nAbout {a}\n")]
    [InlineData("# {a.toUpperCase()}\n")]
    [InlineData("{ok ? 'yes' : 'no'}\n")]
    public void A_template_that_needs_weighing_has_none(string text) => Assert.Null(TextMatcher.For(Compile(text)));

    private static CompiledTemplate Compile(string text) =>
        TemplateParser.Parse(text, new TemplateOptions { Syntax = text.Contains("{{") ? TemplateSyntax.Scriban : TemplateSyntax.Mdx }).Item1;

    private static string Describe(JsonNode data, Findings findings) =>
        $"{Page.Text(data)} {findings.Status} {findings.Confidence} {string.Join(' ', findings.Diagnostics)} {string.Join(' ', findings.Fields.Select(field => $"{field.Path}{field.Span}{field.Reason}"))}";

    private static JsonObject Data(Random random, int depth)
    {
        string Text() => Words[random.Next(Words.Length)] + (random.Next(25) == 0 ? Trouble[random.Next(Trouble.Length)] + Words[random.Next(Words.Length)] : "");

        var data = new JsonObject("abcde".Select(name => KeyValuePair.Create($"{name}", (JsonNode)Text()))) { ["ys"] = new JsonArray(Text(), Text()) };
        if (depth > 0)
        {
            (data["o"], data["xs"]) = (Data(random, 0), new JsonArray([.. Enumerable.Range(0, random.Next(3)).Select(_ => Data(random, 0))]));
        }

        return data;
    }
}
