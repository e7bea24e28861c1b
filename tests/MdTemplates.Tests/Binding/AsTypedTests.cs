using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Binding;

/// <summary>A hand edit reaches the value byte for byte.</summary>
public class AsTypedTests
{
    private static readonly string[] Lines =
    [
        "", "", "", "Plain words here.", "More words, and a second clause.", "- bullet", "* star", "  - nested", "1. first", "1. again", "> quoted",
            "### Heading", "$$", "a = b", "+ c",
        @"\[ x^2 \]", @"Costs \$5 for \{name\}.", "{% include note.html text=\"a \\\"b\\\"\" %}", "import Tabs from './tabs'", "<Tabs items={a}>", "</Tabs>",
            "[^n]: A note.",
        "Marked[^n] and [linked][ref].", "[ref]: /somewhere 'Title'", "[[wiki]]", ":::tip", ":::", "!!! note", "    indented", "__strong__ and _light_",
            "Ends in spaces  ", "| a | b |",
        "|---|---|", "&amp; &#35; &nbsp;", "\n```sh\ncode  \n\n## not a heading\n```", "<!-- remark -->", "{: .note }", "水曜日に", "<br>",
    ];

    public static TheoryData<string, string, string> Contexts => new()
    {
        { "# Title\n\n{v}\n\n## After\n\n{w}\n", "# Title\n\n", "" },
        { "# Title\n\n> {v}\n\n## After\n\n{w}\n", "# Title\n\n> ", "> " },
        { "# Title\n\n- {v}\n\n## After\n\n{w}\n", "# Title\n\n- ", "  " },
    };

    [Theory]
    [MemberData(nameof(Contexts))]
    public void Random_line_edits_inside_a_block_value_are_stored_as_typed(string template, string head, string prefix)
    {
        var (compiled, random) = (MarkdownTemplate.Parse(template), new Random(11));
        JsonNode Data(List<string> lines) => new JsonObject { ["v"] = $"Opening words.\n\n{string.Join('\n', lines)}\n\nClosing words.", ["w"] = "The end." };
        for (var round = 0; round < 300; round++)
        {
            var lines = random.GetItems(Lines, random.Next(1, 9)).ToList();
            var old = Data(lines);
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(lines.Count + 1);
                lines.RemoveRange(at, Math.Min(random.Next(2), lines.Count - at));
                lines.InsertRange(at, random.GetItems(Lines, random.Next(3)));
            }

            var typed = Data(lines)["v"].ToString().Split('\n').Select((line, i) => i == 0 ? line : line.Length == 0 ? prefix.TrimEnd() : prefix + line);
            var page = $"{head}{string.Join('\n', typed)}\n\n## After\n\nThe end.\n";
            var result = compiled.Sync(old, page, new SyncOptions { EditedBy = EditedBy.Hand });
            Assert.True(result.Status == ResultStatus.Clean
                && JsonNode.DeepEquals(Data(lines), result.Data), $"{old}\n{page}\n{result.Data}\n{string.Join('\n', result.Diagnostics)}");
        }
    }

    [Theory]
    [InlineData("# {v}\n", "Tides", @"\{Tides\} __now__", @"\{Tides\} __now__")]
    [InlineData("Price: {v} today\n", "five", @"\$5 &lt; 6", @"\$5 &lt; 6")]
    [InlineData("| a |\n|---|\n| {v} |\n", "one", @"\[x\] a \| b<br>c", "\\[x\\] a | b\nc")]
    [InlineData("| a |\n|---|\n| {v} |\n", @"[[a\|b]] one<br>two", @"[[a\|b]] one<br>two<br>_three_", @"[[a\|b]] one<br>two<br>_three_")]
    [InlineData("---\ntitle: {v}\n---\n", "Tides", @"Tides \[x\] __now__", @"Tides \[x\] __now__")]
    [InlineData("{v}\n\nEnd\n===\n", "One.\r\n\r\nTwo.\r\n", "One.\n\n* Two.\n* Three.", "One.\r\n\r\n* Two.\r\n* Three.\r\n")]
    [InlineData("# T\n\n{v}\n", "One.", "Two.\n\n<br>", "Two.\n\n<br>")]
    public void Every_context_takes_off_only_its_own_escapes(string template, string old, string typed, string stored) =>
        new Page(template, Patching.Value.Data(old)).Sync(template.Replace("{v}", typed)).IsClean(Patching.Value.Data(stored));

    [Fact]
    public void What_the_renderer_escaped_stays_bare_beside_an_edit() =>
        new Page("{a} and {b}\n", """{"a":"2*3 is six","b":"x"}""").Edit("six", "__six__").IsClean("""{"a":"2*3 is __six__","b":"x"}""");

    [Theory]
    [InlineData("Cones:\n\n- six\n- ten", "Cones:\n\n* four\n\n* six\n\n* ten", "Cones:\n\n- four\n- six\n- ten")]
    [InlineData("Cones:\n- six\n- ten", "Cones:\n\n* four\n* six\n* ten", "Cones:\n- four\n- six\n- ten")]
    [InlineData("Intro.", "Intro.\n\n$$\na = b\n+ c\n$$", "Intro.\n\n$$\na = b\n+ c\n$$")]
    [InlineData("Intro.", "Intro.\n\n{{< card\ntitle=\"A pot\"\n>}}", "Intro.\n\n{{< card\ntitle=\"A pot\"\n>}}")]
    [InlineData("Intro.", "Intro.\n\nimport Tabs from '@theme/components/Tabs'\nimport TabItem from '@theme/components/TabItem'")]
    [InlineData("Go.", "Go.[^a][^b]\n\n[^a]: Cracks form in the walls when the water boils off too quickly.\n\n[^b]: See the second chapter.")]
    public void From_an_editor_new_text_takes_the_lists_tightness_and_is_not_split_or_joined(string old, string saved, string stored = "") =>
        Patching.Value.IsPatched(old, saved, stored.Length == 0 ? saved : stored);

    [Fact]
    public void A_definition_that_only_moves_inside_its_value_is_an_edit() =>
        new Page("# T\n\n{a}\n", """{"a":"See [it][x].\n\nMore.\n\n[x]: /x"}""").Sync("# T\n\nSee [it][x].\n\n[x]: /x\n\nMore.\n")
            .IsClean("""{"a":"See [it][x].\n\n[x]: /x\n\nMore."}""");

    [Fact]
    public void A_mail_link_has_a_text_and_an_address() =>
        new Page("By [{name}](mailto:{mail})\n", """{"name":"Ola Berg","mail":"o@pier.example"}""").Edit("Ola Berg", "Ola Holm", "o@", "h@")
            .IsClean("""{"name":"Ola Holm","mail":"h@pier.example"}""");

    [Fact]
    public void A_heading_that_a_function_writes_is_in_no_edits_way() =>
        new Page("{{ func h(n) }}## {{ n }}{{ end }}{{ for x in xs }}\n{{ h x.n }}\n\n{{ x.t }}\n\nEnd.\n{{ end }}", """{"xs":[{"n":"A","t":"One."},{"n":"B","t":"Two."}]}""")
            .Edit("Two.", "Two.\n\nMore.").IsClean("""{"xs":[{"n":"A","t":"One."},{"n":"B","t":"Two.\n\nMore."}]}""");

    [Fact]
    public void The_first_items_mark_is_not_stored_in_the_next_item()
    {
        var page = new Page("{{ for x in xs }}{{ if for.first }}> {{ end }}{{ x }}\n\n{{ end }}", """{"xs":["sun","moon","star"]}""");
        var result = page.Sync("> moon\n\nstar\n");
        Assert.DoesNotContain("> moon", Page.Text(result.Data));
    }
}
