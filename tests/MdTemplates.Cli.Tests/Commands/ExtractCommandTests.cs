namespace MdTemplates.Cli.Tests.Commands;

public sealed class ExtractCommandTests : IDisposable
{
    private readonly Workspace work = new() { ["t.mdx"] = "# {title}\n", ["page.md"] = "# Malmö's tides 🌊\n" };

    public void Dispose() => work.Dispose();

    [Fact]
    public void The_data_is_printed() =>
        Assert.Equal(new Outcome(0, "{\n  \"title\": \"Malmö's tides 🌊\"\n}\n", ""), work.Run("extract t.mdx page.md"));

    [Fact]
    public void The_whole_result_has_each_fields_place()
    {
        var result = work.Run("extract t.mdx page.md --json").Json;

        Assert.Equal(["data", "status", "confidence", "aiAssisted", "fields", "changes", "unmatched", "diagnostics"], result.AsObject().Select(member => member.Key));
        var field = Assert.Single(result["fields"]!.AsArray())!;
        Assert.Equal(["path", "confidence", "reason", "span"], field.AsObject().Select(member => member.Key));
        Assert.Equal("""{"start":2,"length":16,"line":1,"column":3}""", field["span"]!.ToJsonString());
    }

    [Fact]
    public void An_unrelated_document_needs_review()
    {
        work["page.md"] = "- eggs\n- flour\n";

        var extract = work.Run("extract t.mdx page.md --json");

        Assert.Equal((1, "review"), (extract.Code, (string?)extract.Json["status"]));
        Assert.Equal("""["title"]""", extract.Json["unmatched"]!.ToJsonString());
        Assert.Equal(["code", "severity", "message", "file", "line", "column", "path"], extract.Json["diagnostics"]![0]!.AsObject().Select(member => member.Key));
        Assert.Matches(@"\Apage\.md:\d+:\d+: warning MDT\d+: ", extract.Error);
    }
}
