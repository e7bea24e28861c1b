using System.Text;
using MdTemplates.Cli.Tests.Projects;

namespace MdTemplates.Cli.Tests.Commands;

public sealed class PassThroughTests
{
    private const string Template = "# {xref(name, 'team')}\n\nOwner: {tidy(owner)}\n";

    [Fact]
    public void The_flag_makes_a_hosts_function_its_argument()
    {
        using var site = new Site { ["t.mdx"] = Template, ["a.md"] = "# Search\n\nOwner: East\n" };

        Assert.Contains("--pass-through xref", site.Run("render t.mdx data/a.yaml").Error);
        Assert.Contains("--pass-through is 'X.y'; expected a function's name", site.Run("render t.mdx data/a.yaml --pass-through X.y").Error);
        Assert.Equal(0, site.Run("sync t.mdx data/a.yaml a.md --write --pass-through xref --pass-through tidy").Code);
        Assert.Contains("owner: East", site["data/a.yaml"]);
    }

    [Fact]
    public void A_batch_compiles_a_template_for_each_list()
    {
        using var work = new Workspace();
        string[] lists = ["""["tidy"]""", "null", "\"tidy\""];
        work.Input = Encoding.UTF8.GetBytes(string.Join('\n', lists.Select(list =>
            $$"""{"op":"render","template":"{tidy(a)}","data":{"a":"x"},"passThrough":{{list}}}""")));

        var answers = work.Run("batch").Lines;

        Assert.Equal("""{"id":null,"markdown":"x"}""", answers[0]);
        Assert.Contains("MDT108", answers[1]);
        Assert.Contains("expected a list", answers[2]);
    }

    [Fact]
    public void A_project_stores_the_names_with_the_template()
    {
        using var site = new Site(Site.Files.Replace(" }\n", ", passThrough: [xref] }\npassThrough: [tidy]\n")) { ["t.mdx"] = Template }.Synced();
        site.Edit("docs/a.md", "North", "East");
        (site["mdt.yaml"], site["t.mdx"]) = ("version: 1\ndocuments:\n" + Site.Files, Site.Template);

        site.Synced();

        Assert.Contains("owner: East", site["data/a.yaml"]);
        Assert.Single(Directory.GetFiles(site.Work.PathOf(".mdt/templates")), file => File.ReadAllText(file).Contains("passThrough"));
    }

    [Fact]
    public void A_bad_name_in_a_project_is_refused()
    {
        using var site = new Site(Site.Files + "passThrough: [text]\n");

        Assert.Contains("Expected 'passThrough' to be a list", site.Run("status").Error);
    }
}
