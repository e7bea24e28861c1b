using System.Text.Json.Nodes;
using MdTemplates.Files;
using MdTemplates.Tests.Files;
using MdTemplates.Tests.Syntax.Composition;

namespace MdTemplates.Tests;

public class TemplateLimitsTests
{
    private const string Three = """{"xs":[1,2,3]}""";

    [Fact]
    public void A_document_may_be_as_long_as_the_limit()
    {
        var template = Limited("# {a}", new() { MaxDocumentLength = 6 }).Template;
        var data = Page.Json("""{"a":"Tern"}""");

        template.Sync(data, "# Gull").IsClean("""{"a":"Gull"}""");
        Assert.Equal(
            "1:1: error MDT219: The document has more than 6 characters. Split it, or, in the library, raise the limit MaxDocumentLength.",
            Assert.Throws<DocumentException>(() => template.Sync(data, "# Gulls")).Message);
        Assert.Contains("MDT219", Assert.Throws<DocumentException>(() => template.Extract("# Gulls")).Message);
    }

    [Theory]
    [InlineData("{xs.map(x => `- ${x}`).join('\\n')}")]
    [InlineData("{{ for x in xs }}- {{ x }}\n{{ end }}")]
    [InlineData("{{ for i in 1..9 }}Text{{ end }}")]
    [InlineData("<Table rows={[{a: 1}]} columns={['a']} />")]
    public void Output_is_whole_or_refused(string template)
    {
        var whole = new Site(template).Render(Three);

        Assert.Equal(whole, Limited(template, new() { MaxDocumentLength = whole.Length }).Render(Three));
        Refused("MDT194", "MaxDocumentLength", () => Limited(template, new() { MaxDocumentLength = whole.Length - 1 }).Render(Three));
    }

    [Theory]
    [InlineData("{xs.map(a => <>{xs.map(b => <>{b}</>)}</>)}")]
    [InlineData("{{ for a in xs }}{{ for b in xs }}{{ end }}{{ end }}")]
    [InlineData("{xs.map(a => xs.filter(b => b > 5)).length}")]
    public void The_iterations_of_all_loops_add_up(string template)
    {
        Assert.Equal(new Site(template).Render(Three), Limited(template, new() { MaxIterations = 12 }).Render(Three));
        Refused("MDT193", "MaxIterations", () => Limited(template, new() { MaxIterations = 11 }).Render(Three));
    }

    [Theory]
    [InlineData("{xs.map(x => 'x'.repeat(9000)).length}")]
    [InlineData("export const n = 'x'.repeat(99).split('').map(a => 'x'.repeat(99).split('').map(b => b)).length\n\n{n}")]
    public void What_an_expression_builds_counts_also_while_compiling(string template) =>
        Refused("MDT193", "MaxIterations", () => Limited(template, new() { MaxIterations = 200 }).Render(Three));

    [Fact]
    public void Each_render_counts_for_itself()
    {
        var template = Limited("{xs.map(x => <>- {x}</>)}", new() { MaxIterations = 3 }).Template;

        template.Sync(Page.Json(Three), template.Render(Page.Json(Three)).Replace('2', '5')).IsClean("""{"xs":[1,5,3]}""");
    }

    [Fact]
    public void Data_is_limited_wherever_it_comes_in()
    {
        var template = Limited("{a}", new() { MaxDataValues = 4 }).Template;
        var (fits, large) = (Page.Json("""{"xs":[1,2]}"""), Page.Json(Three));

        Assert.Equal("", template.Render(fits));
        Refused("MDT191", "MaxDataValues", () => template.Render(large));
        Refused("MDT191", "MaxDataValues", () => template.Render(new { xs = new int[3] }));
        Refused("MDT191", "MaxDataValues", () => template.Check(large));
        Refused("MDT191", "MaxDataValues", () => template.Sync(large, ""));
        Refused("MDT191", "MaxDataValues", () => template.Sync(fits, "", new SyncOptions { Base = large }));
    }

    [Fact]
    public void Data_may_nest_as_deeply_as_the_highest_limit()
    {
        var template = Limited("# {a}", new() { MaxDataDepth = 512 }).Template;

        Assert.Equal("Gull", (string)template.Sync(Nested(512), "# Gull").Data["a"]);
        Refused("MDT192", "MaxDataDepth", () => template.Sync(Nested(513), "# Gull"));
        Refused("MDT192", "MaxDataDepth", () => MarkdownTemplate.Parse("{b}").Render(Nested(50_000)));
    }

    [Theory]
    [InlineData("import P from 'p'\n\n<P /> <P /> <P />")]
    [InlineData("{{ include 'p' }} {{ include 'p' }} {{ include 'p' }}")]
    public void Each_use_of_a_partial_counts(string template)
    {
        var part = new string('x', 100);
        string Render(TemplateLimits limits) => Limited(template, limits, "p", part).Render("{}");

        Assert.Equal($"{part} {part} {part}", Render(new() { MaxIncludes = 3, MaxTemplateLength = 400 }));
        Refused("MDT164", "MaxIncludes", () => Render(new() { MaxIncludes = 2 }));
        Refused("MDT190", "MaxTemplateLength", () => Render(new() { MaxTemplateLength = 300 }));
    }

    [Fact]
    public void A_long_template_is_refused() => Refused("MDT190", "MaxTemplateLength", () => MarkdownTemplate.Parse(new string('x', 4_000_001)));

    [Fact]
    public void A_section_keeps_the_limits() =>
        Refused("MDT191", "MaxDataValues", () => Limited("{/* section: a */}\n{a}", new() { MaxDataValues = 1 }).Template.Section("a").Render(Page.Json(Three)));

    [Fact]
    public void A_huge_file_is_not_read()
    {
        using var folder = new Folder();
        var path = folder.PathOf("huge.md");
        using (var file = File.Create(path))
        {
            file.SetLength(TemplateLimits.MaxFileBytes + 1L);
        }

        Assert.Contains("256 MiB", Assert.Throws<FileException>(() => DataFile.Load(path)).Message);
        Assert.Contains("256 MiB", Assert.Throws<IOException>(() => MarkdownTemplate.Load(path)).Message);
    }

    [Fact]
    public void A_limit_out_of_range_is_refused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => new TemplateLimits { MaxIncludes = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new TemplateLimits { MaxDataDepth = 513 });
    }

    private static Site Limited(string template, TemplateLimits limits, params string[] files) => new(template, files) { Options = new() { Limits = limits } };

    private static JsonNode Nested(int depth) =>
        Enumerable.Range(1, depth - 1).Aggregate(new JsonObject(), (inner, _) => new JsonObject { ["a"] = "Tern", ["b"] = inner });

    private static void Refused(string code, string limit, Func<object> work)
    {
        var fault = Assert.Single(Assert.Throws<TemplateException>(work).Diagnostics);

        Assert.Equal(code, fault.Code);
        Assert.EndsWith($"raise the limit {limit}.", fault.Message);
    }
}
