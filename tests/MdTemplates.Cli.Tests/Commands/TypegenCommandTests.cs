namespace MdTemplates.Cli.Tests.Commands;

public sealed class TypegenCommandTests : IDisposable
{
    private readonly Workspace files = new() { ["tern.md"] = "---\n$type: Boat\nseats: 4\n---\n", ["north.yaml"] = "$type: Hall\n" };

    public void Dispose() => files.Dispose();

    [Fact]
    public void A_bad_file_is_reported_and_the_rest_are_used()
    {
        files["bad.json"] = "{\n  \"$type\": 5}";
        var outcome = files.Run("typegen --namespace Site");

        Assert.Equal((1, "bad.json:2:12: error MDT470: $type is 5, where a text or a list of texts is expected.\n"), (outcome.Code, outcome.Error));
        Assert.Equal(["public sealed record Boat", "public sealed record Hall"], outcome.Lines.Where(line => line.Contains("record")));
    }

    [Fact]
    public void A_glob_chooses_the_files() => Assert.Equal(["Boat"], files.Run("typegen **/*.md --format schema").Json["$defs"]!.AsObject().Select(type => type.Key));

    [Fact]
    public void Its_own_output_is_no_document()
    {
        files.Run("typegen --format schema -o all.json");

        Assert.Equal(0, files.Run("typegen --format schema -o all.json").Code);
        Assert.Equal(files["all.json"], files.Run("typegen --format schema").Output);
    }

    [Theory]
    [InlineData("typegen -o north.yaml", "MDT412")]
    [InlineData("typegen *.mdx", "MDT474")]
    [InlineData("typegen nowhere", "MDT402")]
    [InlineData("typegen --namespace 1a", "MDT401")]
    [InlineData("typegen --fromat", "MDT401")]
    public void Bad_arguments_are_refused(string line, string code)
    {
        var outcome = files.Run(line);

        Assert.Equal((2, "", "$type: Hall\n"), (outcome.Code, outcome.Output, files["north.yaml"]));
        Assert.Contains(code, outcome.Error);
    }
}
