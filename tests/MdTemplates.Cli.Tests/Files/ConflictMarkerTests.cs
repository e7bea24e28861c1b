using MdTemplates.Cli.Tests.Projects;

namespace MdTemplates.Cli.Tests.Files;

public sealed class ConflictMarkerTests
{
    private const string Conflict = "<<<<<<< HEAD\nname: A\n=======\nname: B\n>>>>>>> topic\n";

    [Theory]
    [InlineData("d.yaml", "owner: N\n" + Conflict, 2)]
    [InlineData("d.yaml", "name: A\r\n>>>>>>> topic\r\n", 2)]
    [InlineData("d.yaml", "<<<<<<<<<< HEAD\nname: A\n==========\nname: B\n>>>>>>>>>> topic\n", 1)]
    [InlineData("d.yaml", "[a,\n<<<<<<< HEAD\n b\n=======\n c\n>>>>>>> topic\n]\n", 2)]
    [InlineData("d.json", "{\n" + Conflict + "}\n", 2)]
    [InlineData("d.md", "---\nowner: N\n" + Conflict + "---\n", 3)]
    [InlineData("d.md", "---\nname: A\n---\n\n```\nx\n```\n" + Conflict, 8)]
    public void They_are_named_in_a_data_file(string name, string text, int line)
    {
        using var work = new Workspace { ["t.mdx"] = "# {name}\n", [name] = text };

        var outcome = work.Run($"render t.mdx {name}");

        Assert.Equal(2, outcome.Code);
        Assert.StartsWith($"{name}:{line}:1: error MDT437: This is a merge conflict marker.", outcome.Error);
    }

    [Theory]
    [InlineData("d.yaml", "name: A\nhelp: |\n  <<<<<<< HEAD\n  =======\n  >>>>>>> topic\n")]
    [InlineData("d.yaml", "{name: A, help: \"see\n<<<<<<< HEAD\n=======\n>>>>>>> topic\n\"}\n")]
    [InlineData("d.json", """{"name": "A", "help": "<<<<<<< HEAD\n=======\n>>>>>>> topic"}""")]
    [InlineData("d.md", "---\nname: A\n---\n\nTitle\n=======\n\n<<<<<<<<<<<< ornament\n\n````\n```\n" + Conflict + "````\n")]
    public void In_a_string_or_a_fence_they_are_text(string name, string text)
    {
        using var work = new Workspace { ["t.mdx"] = "# {name}\n\n~~~\n>>>>>>> topic\n~~~\n", [name] = text };

        var outcome = work.Run($"render t.mdx {name}");

        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
    }

    [Theory]
    [InlineData("t.mdx", "", "t.mdx")]
    [InlineData("t.sbn", "", "t.sbn")]
    [InlineData("t.mdx", "import Part from './p.mdx'\n\n<Part />\n", "p.mdx")]
    [InlineData("t.sbn", "{{ include 'p.sbn' }}\n", "p.sbn")]
    public void They_are_named_in_a_template_or_its_partial(string template, string text, string conflicted)
    {
        using var work = new Workspace { ["d.json"] = "{}", [template] = text, [conflicted] = "Top\n" + Conflict };

        Assert.StartsWith($"{conflicted}:2:1: error MDT437", work.Run($"render {template} d.json").Error);
    }

    [Fact]
    public void They_are_named_in_a_base()
    {
        using var work = new Workspace { ["t.mdx"] = "# {name}\n", ["d.yaml"] = "name: A\n", ["b.yaml"] = Conflict, ["p.md"] = "# C\n" };

        Assert.StartsWith("b.yaml:1:1: error MDT437", work.Run("sync t.mdx d.yaml p.md --base b.yaml --write").Error);
        Assert.Equal("name: A\n", work["d.yaml"]);
    }

    [Theory]
    [InlineData("mdt.yaml", "MDT437")]
    [InlineData("t.mdx", "MDT437")]
    [InlineData("data/a.yaml", "MDT437")]
    [InlineData("docs/a.md", "MDT304")]
    public void They_are_named_in_a_project_and_reach_no_other_file(string name, string code)
    {
        using var site = new Site().Synced();
        site[name] += Conflict;

        var outcome = site.Run("sync --write");

        Assert.NotEqual(0, outcome.Code);
        Assert.Contains(code, outcome.Error);
        Assert.DoesNotContain("HEAD", site[name == "docs/a.md" ? "data/a.yaml" : "docs/a.md"]);
    }
}
