namespace MdTemplates.Cli.Tests.Projects;

public sealed class ItemAnswerTests
{
    private const string Tern = """{"id":1,"name":"Tern","berth":"north"}""";
    private const string Gull = """{"id":2,"name":"Gull","berth":"south"}""";
    private const string Skua = """{"id":3,"name":"Skua","berth":"east"}""";
    private const string Same = """{"id":2,"name":"Puffin","berth":"south"}""";
    private const string New = """{"name":"Puffin","berth":"south"}""";

    [Theory]
    [InlineData(0, Same)]
    [InlineData(1, New)]
    public void Each_offered_command_settles_the_document(int offer, string item)
    {
        using var site = Replaced();
        var asked = site.Run("sync --write");
        var command = asked.Lines.Where(line => line.StartsWith("  mdt ", StringComparison.Ordinal)).ElementAt(offer);

        Assert.Contains("--same a.md:boats[1]", asked.Error);
        Assert.Equal(0, site.Run(command[6..].Replace("'", "").Replace("\"", "")).Code);
        Assert.Equal(Boats(Tern, item), site["a.json"]);
        Assert.Equal(0, site.Run("sync --check").Code);
    }

    [Theory]
    [InlineData("--same", Same)]
    [InlineData("--new", New)]
    public void An_answer_counts_in_the_data_of_today(string flag, string item)
    {
        using var site = Replaced();
        site["a.json"] = Boats(Skua, Tern, Gull);

        Assert.Equal(0, site.Run($"sync --write {flag} a.md:boats[2]").Code);
        Assert.Equal(Boats(Skua, Tern, item), site["a.json"]);
        Assert.Equal(0, site.Run("sync --check").Code);
    }

    [Theory]
    [InlineData("--same", Same)]
    [InlineData("--new", New)]
    public void An_answer_may_follow_a_partial_sync(string flag, string item)
    {
        using var site = Replaced();
        site.Edit("a.md", "- Tern", "- Skua at east\n- Tern");
        Assert.Equal(1, site.Run("sync --write --partial").Code);

        Assert.Equal(0, site.Run($"sync --write {flag} a.md:boats[1]").Code);
        Assert.Equal(Boats("""{"name":"Skua","berth":"east"}""", Tern, item), site["a.json"]);
        Assert.Equal(0, site.Run("sync --check").Code);
    }

    [Theory]
    [InlineData("id", "south")]
    [InlineData("id", "quay")]
    [InlineData("hull", "south")]
    [InlineData("hull", "quay")]
    public void Accepting_gives_nothing_hidden_to_a_row_that_the_data_replaced(string hidden, string berth)
    {
        using var site = Replaced();
        site.Edit("a.json", "\"id\"", $"\"{hidden}\"");
        site.Run("sync --write --discard a.md");
        site.Edit("a.md", "Gull", "Puffin");
        Assert.Equal(0, site.Run("sync t.mdx a.json a.md --new boats[1] --write").Code);
        site.Edit("a.md", "south", berth);

        Assert.Equal(0, site.Run("sync --write --accept a.md").Code);
        Assert.Equal(Boats(Tern.Replace("id", hidden), New.Replace("south", berth)), site["a.json"]);
    }

    [Theory]
    [InlineData("--same a.md:boats[0]", "MDT462: --same 'boats[0]' names no question about an item of this document. Choose from: boats[1].")]
    [InlineData("--new b.md:boats[1]", "MDT455")]
    [InlineData("--same a.md:boats[1] --new a.md:boats[1]", "both --same and --new")]
    [InlineData("--same a.md:boats[1] --discard a.md", "both an answer and --discard")]
    public void A_wrong_answer_saves_nothing(string flags, string error)
    {
        using var site = Replaced();

        var outcome = site.Run($"sync --write {flags}");

        Assert.Contains(error, outcome.Error);
        Assert.Equal((2, Boats(Tern, Gull)), (outcome.Code, site["a.json"]));
    }

    [Theory]
    [InlineData("boatz: name", "MDT441: A key is given for \"boatz\"")]
    [InlineData("boats: id", "MDT441: The key of \"boats\" has the field \"id\"")]
    public void A_wrong_key_is_reported_before_any_edit(string key, string error)
    {
        using var site = Harbour($", keys: {{ {key} }}");

        Assert.Contains(error, site.Run("status").Error);
    }

    [Fact]
    public void A_keyed_list_may_be_absent_from_the_data()
    {
        using var site = Harbour(", keys: { boats: name }");
        site["a.json"] = "{}";

        Assert.Equal(0, site.Run("sync --write").Code);
    }

    private static string Boats(params string[] boats) => $$"""{"boats":[{{string.Join(',', boats)}}]}""";

    private static Site Harbour(string more = "") => new($"  - {{ template: t.mdx, data: a.json, document: a.md{more} }}\n")
    {
        ["t.mdx"] = "{boats.map(b => <>- {b.name} at {b.berth}</>)}\n",
        ["a.json"] = Boats(Tern, Gull),
    };

    private static Site Replaced()
    {
        var site = Harbour().Synced();
        site.Edit("a.md", "Gull", "Puffin");
        return site;
    }
}
