using System.Text.Json.Nodes;
using MdTemplates.Files;

namespace MdTemplates.Tests.Files.Formats;

public sealed class CommentTests : IDisposable
{
    private static readonly MarkdownTemplate Notes = MarkdownTemplate.Parse("{leaves(data, true).map(l => <>- {readonly(l.path)}: {comment(l.value)}</>)}\n");

    private readonly Folder folder = new();

    [Theory]
    [InlineData("a.yaml", "# One\n#\n#  two\nk: 1\n", "k", "One\n\n two")]
    [InlineData("a.yaml", "## One\r\n##two\r\nk: 1\r\n", "k", "One\ntwo")]
    [InlineData("a.yaml", "# One\n## two\nk: 1\n", "k", "One\n# two")]
    [InlineData("a.yaml", "# Apart\n\nk: 1\n", "k", "")]
    [InlineData("a.yaml", "a: 1 # Beside\nk: 1\n", "k", "")]
    [InlineData("a.yaml", "a: |\n  # Text\nk: 1\n", "k", "")]
    [InlineData("a.yaml", "a: |\n  # Text\n# One\nk: 1\n", "k", "One")]
    [InlineData("a.yaml", "a: 'x\n  # text'\nk: 1\n", "k", "")]
    [InlineData("a.yaml", "a: {}\n  # example: 1\n# One\nk: 1\n", "k", "One")]
    [InlineData("a.yaml", "a:\n  # One\n  - k: 1\n", "a[0].k", "One")]
    [InlineData("a.yaml", "k: 1\n---\n# One\nk: 2\n", "data[1].k", "One")]
    [InlineData("a.md", "---\n# One\nk: 1\n---\n# Body\n", "k", "One")]
    [InlineData("a.md", "+++\n# One\nk = 1\n+++\n", "k", "One")]
    [InlineData("a.toml", "a = '''\n# Text'''\nk = 1\n", "k", "")]
    [InlineData("a.toml", "# One\n[t]\n  # Two\n  u.k = 1", "t", "One")]
    [InlineData("a.toml", "# One\n[t]\n  # Two\n  u.k = 1", "t.u.k", "Two")]
    [InlineData("a.toml", "[[t]]\n[[t]]\n# One\nk = 1\n", "t[1].k", "One")]
    public void A_comment_is_the_lines_right_above_a_key(string name, string text, string path, string expected)
    {
        var file = Load(name, text);

        var shown = file.Render(MarkdownTemplate.Parse($"{{encodeURIComponent(comment({path}) ?? '')}}"));

        Assert.Equal(expected, Uri.UnescapeDataString(shown.Trim()));
        Assert.DoesNotContain("#comment", file.Data.ToJsonString());
    }

    [Theory]
    [InlineData("a.yaml", "## One\r\n##two\r\nk: 1\r\n", "One\nsix\nten", "## One\r\n##six\r\n## ten\r\nk: 1\r\n")]
    [InlineData("a.yaml", "a: |\n  x\nk: 1 # Beside\n", "New\n\n# last", "a: |\n  x\n# New\n#\n# # last\nk: 1 # Beside\n")]
    [InlineData("a.yaml", "# Apart\n\n# One\n# two\nk: 1\n", "", "# Apart\n\nk: 1\n")]
    [InlineData("a.yaml", "# One\n## two\nk: 1\n", "# two", "# # two\nk: 1\n")]
    [InlineData("a.yaml", "# One\n  # two\nk: 1\n", "two", "# two\nk: 1\n")]
    [InlineData("a.yaml", "k: 1\n", "a\u2028b: 1\u0085c\rd\r\ne", "# a\n# b: 1\n# c\n# d\n# e\nk: 1\n")]
    [InlineData("a.toml", "a = 1\r\n  k = 1", "New\u2029b = 2", "a = 1\r\n  # New\r\n  # b = 2\r\n  k = 1")]
    [InlineData("a.toml", "# One\n[k]\n", "Two", "# Two\n[k]\n")]
    [InlineData("a.md", "---\nk: 1\n---\nBody\n", "New", "---\n# New\nk: 1\n---\nBody\n")]
    public void Only_the_comments_bytes_change(string name, string text, string comment, string expected)
    {
        var file = Load(name, text);
        var data = file.Data.DeepClone();
        Assert.False(file.Save(data));

        data["#comment:k"] = comment;

        Assert.True(file.Save(data));
        Assert.Equal(expected, folder[name]);
        Assert.False(file.Save(data));
        Assert.DoesNotContain("#comment", file.Data.ToJsonString());
    }

    [Theory]
    [InlineData("a.yaml", "t:\n  # Old\n  k: 1\n---\n- k: 2\n", "[1][0].k: ", "t:\n  # Old\n  k: 1\n---\n# New\n- k: 2\n")]
    [InlineData("a.yaml", "t: &t\n  k: 1\nu: *t\n", "t.k: ", "t: &t\n  # New\n  k: 1\nu: *t\n")]
    [InlineData("a.toml", "[t]\nk = 1\n", "t.k: ", "[t]\n# New\nk = 1\n")]
    public void A_sync_gives_a_key_its_comment(string name, string text, string row, string expected)
    {
        var file = Load(name, text);

        var result = file.Sync(Notes, file.Render(Notes).Replace(row, row + "New"));
        file.Save(result.Data);

        Assert.Equal((ResultStatus.Clean, expected), (result.Status, folder[name]));
    }

    [Theory]
    [InlineData("a.json", """{"t":{"k":1}}""", "t.k: ", "New")]
    [InlineData("a.csv", "k\n1\n", "[0].k: ", "New")]
    [InlineData("a.yaml", "t: {\n  k: 1 }\n", "t.k: ", "New")]
    [InlineData("a.yaml", "t: &t\n  k: 1\nu: *t\n", "u.k: ", "New")]
    [InlineData("a.yaml", "t: &t\n  k: 1\nu:\n  <<: *t\n", "u.k: ", "New")]
    [InlineData("a.toml", "t = { k = 1 }\n", "t.k: ", "New")]
    [InlineData("a.toml", "k = 1\n", "k: ", "Ne\u0007w")]
    public void A_comment_that_the_file_cannot_hold_is_held(string name, string text, string row, string typed)
    {
        var file = Load(name, text);

        var result = file.Sync(Notes, file.Render(Notes).Replace(row, row + typed), new SyncOptions { Accept = [""] });

        Assert.Equal("MDT630", Assert.Single(result.Changes).Code);
        Assert.False(file.Save(result.Data));
    }

    [Fact]
    public void Saving_such_a_comment_writes_nothing()
    {
        var file = Load("a.json", """{"k":1}""");

        var fault = Assert.Throws<FileException>(() => file.Save(JsonNode.Parse("""{"k":2,"#comment:k":"New"}""")!));

        Assert.Equal(("MDT631", """{"k":1}"""), (fault.Diagnostics[0].Code, folder["a.json"]));
    }

    [Fact]
    public void A_key_of_the_file_with_a_reserved_name_stays_data()
    {
        var file = Load("a.json", """{"k":1,"#comment:k":"Old"}""");

        file.Save(file.Sync(Notes, "- k: New\n").Data);

        Assert.Equal("""{"k":1,"#comment:k":"New"}""", folder["a.json"]);
    }

    [Theory]
    [InlineData("- a: 1, First\n", "", "t:\n  # Second\n  b: 2\n")]
    [InlineData("a: 1", "c: 1", "t:\n  # First\n  c: 1\n  # Second\n  b: 2\n")]
    [InlineData("Second\n", "Second\n- c: 3, \n", "t:\n  # First\n  a: 1\n  # Second\n  b: 2\n  c: 3\n")]
    [InlineData("- a: 1, First\n- b: 2, Second\n", "- b: 2, Second\n- a: 1, First\n", "t:\n  # Second\n  b: 2\n  # First\n  a: 1\n")]
    public void Comments_follow_their_keys(string old, string typed, string expected)
    {
        var template = MarkdownTemplate.Parse("{Object.entries(t).map(([k, v]) => <>- {k}: {v}, {comment(v)}</>)}\n");
        var file = Load("a.yaml", "t:\n  # First\n  a: 1\n  # Second\n  b: 2\n");

        var result = file.Sync(template, file.Render(template).Replace(old, typed), new SyncOptions { Accept = [""] });
        file.Save(result.Data);

        Assert.Equal(expected, folder["a.yaml"]);
    }

    [Fact]
    public void A_base_file_brings_its_comments()
    {
        var (earlier, file) = (Load("old.yaml", "# First\na: 1\n# Second\nb: 2\n"), Load("a.yaml", "# First one\na: 1\n# Second\nb: 2\n"));

        file.Save(file.Sync(Notes, earlier.Render(Notes).Replace("Second", "Second one"), new SyncOptions { Base = earlier }).Data);

        Assert.Equal("# First one\na: 1\n# Second one\nb: 2\n", folder["a.yaml"]);
    }

    public void Dispose() => folder.Dispose();

    private DataFile Load(string name, string text)
    {
        folder[name] = text;
        return DataFile.Load(folder.PathOf(name));
    }
}
