using MdTemplates.Files;
using MdTemplates.Files.Projects;
using MdTemplates.Files.Reviewing;
using MdTemplates.Files.Storage;

namespace MdTemplates.Cli.Tests.Projects;

public sealed class DeskTests
{
    private const string Name = "docs/a.md";

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_save_writes_what_was_decided_and_takes_the_rest_out_of_the_page(bool isProject)
    {
        using var site = new Site().Synced();
        var desk = DeskOf(site, isProject);
        site.Edit(Name, "North", "East");
        site.Edit(Name, "Search", "Finder");
        var page = desk.Open(Name);
        var edit = new PageEdit { Decisions = [new(page.Review(new()).Items[0].Id, Decision.Drop)] };

        var plan = page.Plan(edit);
        desk.Save(Name, edit, plan.Consent);

        Assert.Equal(("name: Search # kept\nowner: East\ntags: [fast]\n", plan.Page), (site["data/a.yaml"], site[Name]));
        Assert.Equal(plan.After, site["data/a.yaml"]);
        Assert.Equal(DocumentState.Current, desk.List().Documents[0].State);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void What_changed_meanwhile_is_merged_or_asked_about_again(bool isProject)
    {
        using var site = new Site().Synced();
        var desk = DeskOf(site, isProject);
        var page = desk.Open(Name);
        var edit = new PageEdit { Text = page.Text.Replace("North", "East"), TypedOver = page.Text };
        var consent = page.Plan(edit).Consent;

        site.Edit("data/a.yaml", "North", "West");
        Assert.Equal("MDT651", Refusal(() => desk.Save(Name, edit, consent)));
        Assert.Equal("MDT650", Refusal(() => desk.Save(Name, edit, null)));
        site.Edit("data/a.yaml", "West", "North");
        site.Edit(Name, "North", "South");
        Assert.Equal("MDT652", Refusal(() => desk.Save(Name, edit, consent)));
        site.Edit(Name, "South", "North");
        site.Edit("data/a.yaml", "fast", "quick");
        desk.Save(Name, edit, consent);

        Assert.Equal("name: Search # kept\nowner: East\ntags: [quick]\n", site["data/a.yaml"]);
        Assert.Contains("quick", site[Name]);
        Assert.Equal("MDT654", Refusal(() => desk.Open("../mdt.yaml")));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_edit_of_a_render_leaves_the_edits_that_wait_in_the_file(bool isProject)
    {
        using var site = new Site().Synced();
        var desk = DeskOf(site, isProject);
        site.Edit(Name, "Search", "Finder");
        var read = desk.Open(Name).Render();

        desk.Save(Name, new PageEdit { Of = read, Text = read.Text.Replace("North", "East") }, null);
        Assert.StartsWith("name: Search # kept\nowner: East", site["data/a.yaml"]);

        desk.Save(Name, new PageEdit(), null);
        Assert.StartsWith("name: Finder # kept\nowner: East", site["data/a.yaml"]);
    }

    [Fact]
    public void What_an_old_copy_would_undo_is_decided_change_by_change()
    {
        using var site = new Site().Synced();
        var (desk, old) = (DeskOf(site, isProject: true), site[Name]);
        site["data/a.yaml"] = "name: Finder\nowner: East\ntags: [fast]\n";
        site.Synced()[Name] = old;
        var items = desk.Open(Name).Review(new()).Items;

        desk.Save(Name, new PageEdit { Decisions = [new(items[0].Id, Decision.Take), new(items[1].Id, Decision.Drop)] }, null);

        Assert.Equal(["MDT459", "MDT459"], items.Select(item => item.Code));
        Assert.Equal("name: Search\nowner: East\ntags: [fast]\n", site["data/a.yaml"]);
        Assert.Equal(0, site.Run("sync --check").Code);
    }

    [Fact]
    public void A_save_takes_no_edit_of_another_page()
    {
        using var site = new Site(Site.Items).Synced();
        var desk = DeskOf(site, isProject: true);
        var names = desk.List().Documents.ConvertAll(document => document.Name);
        names.ForEach(name => site.Edit(name, "Owner: ", "Owner: Far "));

        desk.Save(names[0], new PageEdit(), null);

        Assert.Equal([DocumentState.Current, DocumentState.Stale], desk.List().Documents.Select(document => document.State).Take(2));
        Assert.Contains("Far", site[names[1]]);
    }

    private static string Refusal(Action action) => Assert.Throws<FileException>(action).Diagnostics[0].Code;

    private static IDesk DeskOf(Site site, bool isProject)
    {
        TextFile Read(string name) => TextFile.Read(site.Work.PathOf(name), name);
        return isProject
            ? new ProjectDesk(new ProjectFolder(site.Work.Folder), new ProjectOptions())
            : new FileDesk(MarkdownTemplate.Parse(site["t.mdx"]), Read("data/a.yaml"), Read(Name), new SyncOptions());
    }
}
