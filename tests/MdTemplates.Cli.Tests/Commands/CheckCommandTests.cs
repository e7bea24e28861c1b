namespace MdTemplates.Cli.Tests.Commands;

public sealed class CheckCommandTests : IDisposable
{
    private readonly Workspace work = new();

    public void Dispose() => work.Dispose();

    [Fact]
    public void A_sound_template_is_clean()
    {
        work["t.mdx"] = "# {title}\n";

        var table = "Place  Kind   Path   Context  Access    Source\n1:4    value  title  heading  editable  title\n\n";
        Assert.Equal(new Outcome(0, table + "t.mdx: 1 slot, no warnings.\n", ""), work.Run("check t.mdx"));
    }

    [Fact]
    public void An_ambiguity_shows_its_document_and_readings_safely()
    {
        work["t.mdx"] = "\e[2J {first} {last}\n";

        var check = work.Run("check t.mdx");

        Assert.Equal(1, check.Code);
        Assert.Contains(@"    \u001b[2J amber north birch", check.Lines);
        Assert.Contains("""  reads as  {"first": "amber north", "last": "birch"}""", check.Lines);
        Assert.DoesNotContain('\e', check.Output + check.Error);
    }

    [Fact]
    public void Json_has_the_slots_and_what_the_sample_lacks()
    {
        work["t.mdx"] = "# {titel}\n";
        work["d.json"] = """{"title": "Tides"}""";

        var check = work.Run("check t.mdx d.json --json");

        Assert.Equal((1, "heading", "MDT184"), (check.Code, (string?)check.Json["slots"]![0]!["context"], (string?)check.Json["diagnostics"]![0]!["code"]));
    }

    [Fact]
    public void Each_error_has_its_file_and_place()
    {
        work["t.mdx"] = "# {title +}\n\n{body +}\n";

        var check = work.Run("check t.mdx");

        Assert.Equal((2, ""), (check.Code, check.Output));
        Assert.Matches(@"\At\.mdx:1:\d+: error MDT\d+: .+\nt\.mdx:3:\d+: error MDT\d+: .+\n\z", check.Error);
    }
}
