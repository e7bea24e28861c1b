using MdTemplates.Files;

namespace MdTemplates.Cli.Tests.Projects;

public sealed class MarkdownProjectTests : IDisposable
{
    private const string Name = "docs/a.md", Data = "data/a.yaml";
    private readonly Site site = new();
    private readonly MarkdownProject project;

    public MarkdownProjectTests() => project = MarkdownProject.Open(site.Work.Folder);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public void Status_writes_nothing_and_a_sync_goes_on_past_a_bad_file()
    {
        site["data/b.yaml"] = "name: [";
        var before = site.Stamps();

        Assert.Equal([DocumentStatus.Stale, DocumentStatus.Failed], project.Status(Token).Documents.Select(each => each.Status));
        Assert.Equal(before, site.Stamps());

        var result = project.Sync(Token);
        Assert.Equal((Name, Data, DocumentStatus.Synced), (result.Documents[0].Name, result.Documents[0].Source, result.Documents[0].Status));
        Assert.Equal("data/b.yaml", Assert.Single(result.Problems).File);
        Assert.Equal(site[Name], project.Read(Name, Token));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_save_keeps_what_the_data_gained_during_the_edit(bool wasSynced)
    {
        var edit = Edit("North", "East");
        site.Edit(Data, "fast", "quick");
        if (wasSynced)
        {
            project.Sync(Token);
        }

        project.Save(edit, cancellationToken: Token);

        Assert.Equal("name: Search # kept\nowner: East\ntags: [quick]\n", site[Data]);
        Assert.Equal(DocumentStatus.Current, project.Status(Token).Documents[0].Status);
    }

    [Fact]
    public void A_clash_is_saved_only_once_it_is_decided()
    {
        var edit = Edit("North", "East");
        site.Edit(Data, "North", "West");
        var review = project.Review(edit, Token);

        Assert.Equal("MDT650", Refusal(() => project.Save(edit, null, Token)));
        Assert.Equal("MDT650", Refusal(() => project.Save(edit, review, Token)));
        project.Save(edit, review.Decide(Assert.Single(review.Items).Id, Decision.Take), Token);
        Assert.Contains("owner: East", site[Data], StringComparison.Ordinal);
    }

    [Fact]
    public void A_save_makes_no_change_that_was_not_reviewed()
    {
        var edit = Edit("North", "East");
        var review = project.Review(edit, Token);
        site.Edit(Name, "fast", "slow");

        Assert.Equal("MDT651", Refusal(() => project.Save(edit, review, Token)));
        site.Edit(Name, "North", "West");
        Assert.Equal("MDT652", Refusal(() => project.Save(edit, null, Token)));
        Assert.Contains("owner: North\ntags: [fast]", site[Data], StringComparison.Ordinal);
    }

    [Fact]
    public void A_form_may_send_both_texts_with_carriage_returns()
    {
        var edit = Edit("North", "East");
        project.Save(new ProjectEdit(Name, edit.Original.ReplaceLineEndings("\r\n"), edit.Edited.ReplaceLineEndings("\r\n")), null, Token);
        Assert.Equal(edit.Edited, site[Name]);
    }

    [Fact]
    public void Only_a_project_and_its_documents_can_be_opened()
    {
        Assert.Equal("MDT440", Refusal(() => MarkdownProject.Open(site.Work.PathOf("data"))));
        Assert.Equal("MDT654", Refusal(() => project.Read(Data, Token)));
        Assert.ThrowsAny<OperationCanceledException>(() => project.Sync(new CancellationToken(canceled: true)));
        Assert.False(site.Has(Name));
    }

    public void Dispose() => site.Dispose();

    private static string Refusal(Action work) => Assert.Throws<FileException>(work).Diagnostics[0].Code;

    private ProjectEdit Edit(string old, string @new)
    {
        project.Sync(Token);
        var text = project.Read(Name, Token);
        return new ProjectEdit(Name, text, text.Replace(old, @new, StringComparison.Ordinal));
    }
}
