namespace MdTemplates.Tests.Text;

public class NearMissTests
{
    [Theory]
    [InlineData("<Tabel rows={posts} />", "Did you mean.*Table")]
    [InlineData("<Callout type=\"warn\" />", "callouts")]
    [InlineData("<Posts limt={2} />", "Did you mean.*limit")]
    [InlineData("# {Name}", "Did you mean.*name")]
    public void A_check_names_what_was_meant(string template, string pattern) =>
        Assert.Matches(pattern, string.Join('\n', MarkdownTemplate.Parse(template).Check(new { Name = "x", Posts = new[] { new { A = 1 } } }).Diagnostics));

    [Fact]
    public void A_mistyped_setting_is_named() =>
        Assert.Contains("'columns'", Assert.Throws<TemplateException>(() => MarkdownTemplate.Parse("<Posts colums={['t']} />")).Message);

    [Theory]
    [InlineData("Title")]
    [InlineData("titel")]
    public void A_mistyped_path_is_refused(string path)
    {
        void Sync(SyncOptions options) => MarkdownTemplate.Parse("# {title}\n").Sync(Page.Json("""{"title":"a","id":1}"""), "# b\n", options);
        Assert.Matches("Did you mean.*title", Assert.Throws<ArgumentException>(() => Sync(new() { Paths = ["id", path] })).Message);
        Assert.Throws<ArgumentException>(() => Sync(new() { Accept = [path] }));
    }
}
