namespace MdTemplates.Cli.Tests.Commands;

public sealed class RenderCommandTests : IDisposable
{
    private readonly Workspace work = new() { ["t.mdx"] = "# {title}\n", ["d.json"] = """{"title": "Tides"}""" };

    public void Dispose() => work.Dispose();

    [Theory]
    [InlineData("t.mdx", "# {title}\n", "")]
    [InlineData("t.sbn", "# {{ title }}\n", "")]
    [InlineData("t.md", "# {{ title }}\n", "--syntax scriban")]
    [InlineData("t.sbn", "# {title}\n", "--syntax mdx")]
    [InlineData("t.mdx", "# {title}\n", "-o -")]
    public void The_extension_or_the_option_picks_the_syntax(string name, string template, string options)
    {
        work[name] = template;

        Assert.Equal(new Outcome(0, "# Tides\n", ""), work.Run($"render {name} d.json {options}"));
    }

    // A native build loses what it is not told to keep.
    [Theory]
    [InlineData("(date.parse '2031-05-06').day_of_year", "126")]
    [InlineData("(timespan.from_days 2).total_hours", "48")]
    [InlineData("object.to_json [title, 2.5, true, 7]", """["Tides",2.5,true,7]""")]
    [InlineData("k = ''; for entry in {a: 1}; k = entry.key + entry.value; end; k", "a1")]
    public void What_Scriban_finds_by_reflection_is_there(string code, string text)
    {
        work["t.sbn"] = $"{{{{ {code} }}}}\n";

        Assert.Equal(new Outcome(0, $"{text}\n", ""), work.Run("render t.sbn d.json"));
    }

    [Fact]
    public void Without_data_the_front_matter_is_used()
    {
        work.Input = [.. "---\ntitle: Charts\n---\n# {title}\n"u8];

        Assert.Equal(new Outcome(0, "# Charts\n", ""), work.Run("render -"));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    [InlineData("A longer page that was there before.")]
    public void The_output_can_be_a_file(string? before)
    {
        if (before is not null)
            work["page.md"] = before;

        Assert.Equal(new Outcome(0, "", ""), work.Run("render t.mdx d.json -o page.md"));
        Assert.Equal("# Tides\n", work["page.md"]);
        Assert.Equal(["d.json", "page.md", "t.mdx"], work.Names);
    }

    [Theory]
    [InlineData("t.mdx", "TEMPLATE")]
    [InlineData("./d.json", "DATA")]
    public void An_input_is_not_overwritten(string output, string role)
    {
        var before = work[output];

        Assert.Equal(
            Outcome.Failure($"{output}: error MDT412: This file is also the command's {role}, and would be overwritten. Give -o another name."),
            work.Run($"render t.mdx d.json -o {output}"));
        Assert.Equal(before, work[output]);
    }

    [Fact]
    public void A_missing_output_folder_is_named() => Assert.Equal(
        Outcome.Failure("site/page.md: error MDT413: This cannot be written: its folder does not exist."),
        work.Run("render t.mdx d.json -o site/page.md"));

    [Theory]
    [InlineData(false, "# a\e[2Jb\n")]
    [InlineData(true, "# a\\u001b[2Jb\n")]
    public void Control_characters_reach_a_pipe_but_not_a_terminal(bool terminal, string expected)
    {
        work["d.json"] = """{"title": "a\u001b[2Jb"}""";
        work.IsTerminal = terminal;

        Assert.Equal(expected, work.Run("render t.mdx d.json").Output);
    }
}
