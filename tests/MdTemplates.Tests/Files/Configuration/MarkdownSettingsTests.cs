using System.Text.Json.Nodes;
using MdTemplates.Files;
using MdTemplates.Files.Configuration;

namespace MdTemplates.Tests.Files.Configuration;

public sealed class MarkdownSettingsTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("# Ferry Line!\n### Night boat\n* Max Seats:40\n## Pier\n- Id: 007", "{'ferryLine':{'nightBoat':{'maxSeats':'40'},'pier':{'id':'007'}}}")]
    [InlineData("# Stops\n- Bergen\n- https://example.org\n- `db:5432`", "{'stops':['Bergen','https://example.org','db:5432']}")]
    [InlineData("- Boat\n  - Name:Tern\n  - Decks\n    - top\n    - note:wet", "{'boat':{'name':'Tern','decks':['top','note:wet']}}")]
    [InlineData("# Stops\nIn order.\n1. Bergen", "{'stops':{'description':'In order.','items':['Bergen']}}")]
    [InlineData("# Boats\n-\n  - Name: Tern\n-\n  - Name: Gull", "{'boats':[{'name':'Tern'},{'name':'Gull'}]}")]
    [InlineData("# A\nOne\n\n\nTwo\n- k:v\n\nThree\n# B", @"{'a':{'description':'One\nTwo\nThree','k':'v'},'b':{}}")]
    [InlineData("- k:v\n@description-start\nOne\n\n# Two\n- x:y\n@description-end\n", @"{'description':'One\n\n# Two\n- x:y','k':'v'}")]
    [InlineData("```\n# A\n- k: {{x}}\n@description-end\n```", @"{'description':'```\n# A\n- k: {{x}}\n@description-end\n```'}")]
    [InlineData("- **Key:** a*b*c <!-- why -->\n- `My.Log`: `{{x}}`\n- Dir: a\\_b\n- None:", "{'key':'a*b*c','My.Log':'{{x}}','dir':'a_b','none':''}")]
    [InlineData("---\ntitle: x\n---\n<!-- - a: b -->\n- Script:\n  ```\n  a\n   b\n  ```", @"{'script':'a\n b'}")]
    [InlineData("- Url: {{host}}:{{settings.net.port}}\n- Host: {{Net.Name}}.test\n# Net\n- Name: sea\n- Port: 80", "{'url':'sea.test:80','host':'sea.test','net':{'name':'sea','port':'80'}}")]
    [InlineData("- A: x&y\n- B: {{{a}}} ⟦⟦a⟧⟧ «« a »» ⁅⁅⁅a⁆⁆⁆\n- C: logs\\{{a}}", @"{'a':'x&y','b':'x&y x&y x&y x&y','c':'logs\\x&y'}")]
    [InlineData("To {{b[0]}}.\n- A\n  - Oslo\n- B: {{a}}", "{'description':'To Oslo.','a':['Oslo'],'b':['Oslo']}")]
    [InlineData("- A\n  - B:\n    ```yaml\n    x:\n      y: {{z}}\n    ```", @"{'a':{'b':'x:\n  y: {{z}}'}}")]
    [InlineData("|a|\n|-|\n|1|\n\n-\n- `x`", @"{'description':'|a|\n|-|\n|1|','items':['','x']}")]
    [InlineData("- API_KEY: a\n- Berth ID: b\n  and c", "{'apiKey':'a','berthId':'b and c'}")]
    [InlineData("# Dirs\n- C:\\logs\n- D:\\data", @"{'dirs':['C:\\logs','D:\\data']}")]
    [InlineData("Old\n- k:v\n\n@description-start-replace\nNew\n@description-end\nMore", @"{'description':'New\nMore','k':'v'}")]
    [InlineData("- k:v\n  @description-start\nx\n  @description-end", "{'description':'x','k':'v'}")]
    [InlineData("@description-start\n  @description-end\n@description-ends here\n@description-end",
        @"{'description':'  @description-end\n@description-ends here'}")]
    [InlineData("", "{}")]
    public void Markdown_is_read_as_settings(string markdown, string expected) => AssertSettings(expected, MarkdownSettings.Load(markdown, "app.md", null));

    [Theory]
    [InlineData("- Max size: 1\n- MAXSIZE: 2", "MDT550", 2, 1)]
    [InlineData("# A\n# A", "MDT550", 2, 1)]
    [InlineData("- Port: 5\n  Timeout: 3", "MDT551", 2, 3)]
    [InlineData("# ???", "MDT551", 1, 1)]
    [InlineData("- a: 1\n  - b: 2", "MDT551", 1, 1)]
    [InlineData("\n@description-start\nx", "MDT551", 2, 1)]
    [InlineData("- a: {{b}", "MDT552", 1, 6)]
    [InlineData("- a: {{upper b}}", "MDT552", 1, 6)]
    [InlineData("- a: 1\n- b: {{a}} {{a.c}}", "MDT553", 2, 12)]
    [InlineData("- a: {{b}}\n- b: {{a}}", "MDT554", 2, 6)]
    [InlineData("# A\n- b: {{a}}", "MDT554", 2, 6)]
    [InlineData("- b: x{{a}}\n# A", "MDT555", 1, 7)]
    [InlineData("- a: {{includeTextFile 'b.txt'}}", "MDT557", 1, 6)]
    public void A_fault_is_reported_with_its_place(string markdown, string code, int line, int column)
    {
        var fault = Assert.Throws<FileException>(() => MarkdownSettings.Load(markdown, "app.md", null)).Diagnostics[0];

        Assert.Equal((code, line, column), (fault.Code, fault.Line, fault.Column));
    }

    [Theory]
    [InlineData("@description-start\nx\n@description-start\n@description-end", 1, "This description is never closed.")]
    [InlineData("x\n@description-end", 2, "This closes no description.")]
    [InlineData("@description-start-append\nx\n@description-end", 1, "Expected @description-start, @description-start-replace or @description-end")]
    [InlineData("@description-start\nx\n@description-end here", 3, "Expected @description-start, @description-start-replace or @description-end")]
    [InlineData("@description-start\n```\n@description-end", 3, "This line is read as text")]
    public void An_unpaired_description_is_reported_at_its_cause(string markdown, int line, string message)
    {
        var fault = Fault(markdown);

        Assert.Equal(("MDT551", line), (fault.Code, fault.Line));
        Assert.StartsWith(message, fault.Message);
    }

    [Theory]
    [InlineData("- kN: {{kP}}{{kP}}\n", false)]
    [InlineData("- kN\n  - a: {{kP}}\n  - b: {{kP}}\n", false)]
    [InlineData("- kN\n  - a: {{kP}}\n", false)]
    [InlineData("- kN: {{kP}}\n", true)]
    public void Expansion_is_bounded(string step, bool isBackwards)
    {
        var steps = Enumerable.Range(1, 200).Select(n => step.Replace("N", $"{n}").Replace("P", $"{n - 1}")).Prepend("- k0: x\n");

        Assert.Equal("MDT556", Fault(string.Concat(isBackwards ? steps.Reverse() : steps)).Code);
    }

    [Fact]
    public void Files_are_included_whole_by_heading_or_as_text()
    {
        folder["app/parts/boat.md"] = "# The Boat\n- Name: Tern\n- Note: {{theBoat.name}} {{includeTextFile 'note.txt'}}";
        folder["app/parts/note.txt"] = "{{sails}}\n";

        var settings = Load("""
            {{includeTextFile './parts/note.txt'}}
            - Called: {{one.name}}
            - Dir: parts/
            - One: «««includeSettings (append dir 'boat.md') 'The Boat'»»»
            - All: {{includeSettings "parts/boat.md"}}
            """);

        const string Boat = "{'name':'Tern','note':'Tern {{sails}}'}";
        AssertSettings("{'description':'{{sails}}','called':'Tern','dir':'parts/','one':" + Boat + ",'all':{'theBoat':" + Boat + "}}", settings);
    }

    [Fact]
    public void Includes_stay_in_the_folder()
    {
        folder["outside.md"] = "- a: 1";
        folder["app/inside.md"] = "";
        File.CreateSymbolicLink(folder.PathOf("app/link.md"), folder.PathOf("outside.md"));
        Directory.CreateSymbolicLink(folder.PathOf("app/up"), folder.Root);

        Assert.All(
            ["../outside.md", "link.md", "up/outside.md", folder.PathOf("outside.md")],
            path => Assert.Contains("leads out", Fault("- a: {{includeSettings '" + path + "'}}").Message));
    }

    [Theory]
    [InlineData("'b.md'", "MDT554")]
    [InlineData("'gone.md'", "MDT557")]
    [InlineData("'c.md' 'gone'", "MDT553")]
    public void A_circular_or_missing_include_is_refused(string arguments, string code)
    {
        folder["app/b.md"] = "- b: {{includeSettings 'app.md'}}";
        folder["app/c.md"] = "# C";

        Assert.Equal(code, Fault("- a: {{includeSettings " + arguments + "}}").Code);
    }

    private static void AssertSettings(string expected, JsonObject settings) =>
        Assert.Equal(JsonNode.Parse(expected.Replace('\'', '"')).ToJsonString(), settings.ToJsonString());

    private JsonObject Load(string markdown)
    {
        folder["app/app.md"] = markdown;
        return MarkdownSettings.Load(markdown, "app.md", folder.PathOf("app/app.md"));
    }

    private Diagnostic Fault(string markdown) => Assert.Throws<FileException>(() => Load(markdown)).Diagnostics[0];
}
