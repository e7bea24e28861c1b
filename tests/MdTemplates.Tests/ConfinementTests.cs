using MdTemplates.Tests.Files;

namespace MdTemplates.Tests;

/// <summary>A template sees its data and its folder, and nothing else.</summary>
public class ConfinementTests
{
    [Theory]
    [InlineData("page.sbn", "{{ include 'PATH' }}", null)]
    [InlineData("page.mdx", "import P from 'PATH'\n\n<P />", null)]
    [InlineData("page.mdx", "import L from 'PATH'\nexport default L\n", null)]
    [InlineData("page.mdx", "---\n$schema: 'PATH'\n---\nText", null)]
    [InlineData("page.mdx", "Text", "PATH")]
    [InlineData("page.sbn", "Text", "PATH")]
    public void No_way_of_naming_a_file_leaves_the_folder(string name, string template, string? layout)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Making links needs a privilege there.");
        using var folder = new Folder();
        folder["site/part"] = folder["site-old/part"] = template.Contains("$schema") ? "{}" : layout is null && !template.Contains("default") ? "Text" : Children(name);
        Directory.CreateSymbolicLink(folder.PathOf("site/old"), folder.PathOf("site-old"));
        File.CreateSymbolicLink(folder.PathOf("site/link"), "../site-old/part");

        Assert.Empty(Load("./part").Diagnostics);
        Assert.All(
            ["../site-old/part", folder.PathOf("site-old/part"), "old/part", "link"],
            path => Assert.Matches("MDT161|leads out|in the template's folder", Assert.Throws<TemplateException>(() => Load(path)).Message));

        MarkdownTemplate Load(string path)
        {
            folder[$"site/{name}"] = template.Replace("PATH", path);
            return MarkdownTemplate.Load(folder.PathOf($"site/{name}"), new TemplateOptions { Layout = layout?.Replace("PATH", path) });
        }
    }

    [Theory]
    [InlineData("{name.Length}{name['Length']}{tags.Count}{tags.Parent}{tags.Root}{Hidden}{hidden}")]
    [InlineData("{name.constructor}{tags.__proto__}{tags.map(t => t).Capacity}{globalThis}{System.Environment.MachineName}")]
    [InlineData("{{ name.Length }}{{ tags.Count }}{{ tags.capacity }}{{ tags.parent }}{{ hidden }}{{ this.is_read_only }}")]
    [InlineData("{{ (1..3).values }}{{ string.is_read_only }}{{ date.now.get_type }}{{ timespan.zero.get_type }}")]
    [InlineData("{{ func g; end; (@g).body }}{{ (@g).span }}{{ (@g).return_type }}")]
    public void Members_of_dotnet_objects_are_not_there(string template) => Assert.Equal("", new Page(template).Template.Render(new Boat()));

    [Theory]
    [InlineData("{name.GetType()}", "MDT109")]
    [InlineData("{System.IO.Path.GetTempPath()}", "MDT109")]
    [InlineData("{require('part')}", "MDT108")]
    [InlineData("{eval('1')}", "MDT108")]
    [InlineData("{{ object.eval_template 'a' }}", "MDT134")]
    [InlineData("{{ include name }}", "MDT133")]
    public void Code_from_elsewhere_cannot_be_called(string template, string code) =>
        Assert.Contains(code, Assert.Throws<TemplateException>(() => new Page(template)).Message);

    private static string Children(string name) => name.EndsWith(".sbn", StringComparison.Ordinal) ? "{{ children }}" : "{children}";

    private sealed class Boat
    {
        public string Name { get; } = "Tern";

        public List<string> Tags { get; } = ["sail"];

        [System.Text.Json.Serialization.JsonIgnore]
        public string Hidden { get; } = "Cargo";
    }
}
