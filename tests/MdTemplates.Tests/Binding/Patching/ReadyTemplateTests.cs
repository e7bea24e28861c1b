namespace MdTemplates.Tests.Binding.Patching;

public sealed class ReadyTemplateTests
{
    public static TheoryData<string> Names => [.. ReadyTemplate.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_unedited_page_leaves_the_data_as_it_was(string name)
    {
        var page = ReadyTemplate.Load(name);

        page.Sync(page.Markdown).IsClean(page.Data);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_page_can_be_extracted_without_doubt(string name)
    {
        var page = ReadyTemplate.Load(name);

        var read = page.Template.Extract(page.Markdown);

        Assert.Empty(read.Diagnostics);
        Assert.Equal(page.Markdown, page.Template.Render(read.Data));
    }

    [Theory]
    [InlineData("api-endpoint", "Harbour", "Airport")]
    [InlineData("blog-post", "on macOS", "on Windows")]
    [InlineData("changelog", "calendar files", "*calendar* files")]
    [InlineData("json-schema-reference", "Packaging", "The box")]
    [InlineData("product-page", "Moss green", "Pine green")]
    [InlineData("tag-view", "rehearse", "always rehearse")]
    public void An_edit_changes_only_itself(string folder, string before, string after)
    {
        var page = ReadyTemplate.Load($"{folder}/template.mdx");

        page.Edit(before, after).IsClean(Page.Text(page.Data).Replace(before, after));
    }

    [Theory]
    [InlineData("blog-post")]
    [InlineData("changelog")]
    public void Both_syntaxes_render_the_same_page(string folder) =>
        Assert.Equal(ReadyTemplate.Load($"{folder}/template.mdx").Markdown.TrimEnd(), ReadyTemplate.Load($"{folder}/template.sbn").Markdown.TrimEnd());
}
