namespace MdTemplates.Tests.Components;

/// <summary>An entity component with no format, on a page that has bullets in its place.</summary>
public class BulletTableTests
{
    [Theory]
    [InlineData("# {name}\n\n<Tags />", "# Pier\n\n- lit\n- dry", """{"name":"Pier","tags":[{"name":"lit"},{"name":"dry"}]}""")]
    [InlineData("{{ Tags label: 'word' }}", "* lit", """{"tags":[{"word":"lit"}]}""")]
    [InlineData("> <Tags />", "> - lit\n> - dry", """{"tags":[{"name":"lit"},{"name":"dry"}]}""")]
    [InlineData("<Tags linkPattern=\"/t/{$id}\" />", "- [Lit](/t/lit)", """{"tags":[{"name":"Lit","$id":"lit"}]}""")]
    [InlineData("<Tags />\n\n## P\n\n<Posts />\n\n## A\n\n<Authors />\n\n## B\n\n<Boats />",
        "- lit\n\n## P\n\n| a |\n|-|\n| x |\n\n## A\n\n| b |\n|-|\n| y |\n\n## B\n\n- Tern",
        """{"tags":[{"name":"lit"}],"posts":[{"a":"x"}],"authors":[{"b":"y"}],"boats":[{"name":"Tern"}]}""")]
    public void They_are_extracted(string template, string markdown, string data) => new Page(template).Template.Extract(markdown).IsClean(data);

    [Theory]
    [InlineData("""{"tags":[]}""", """{"tags":[{"name":"lit"},{"name":"dry"}]}""")]
    [InlineData("""{"tags":["lit"]}""", """{"tags":["lit","dry"]}""")]
    [InlineData("""{"tags":[{"$id":"1","name":"lit"}]}""", """{"tags":[{"$id":"1","name":"lit"},{"name":"dry"}]}""")]
    public void They_are_synced_if_the_table_has_at_most_one_column(string data, string synced) =>
        new Page("<Tags />", data).Sync("- lit\n- dry").IsClean(synced);

    [Theory]
    [InlineData("<Tags />", """{"tags":[{"name":"lit","uses":5}]}""", "- lit: 5")]
    [InlineData("<Tags />", """{"tags":["lit"]}""", "| value |\n|-|\n| lit |\n\n- checked\n- sorted\n- done")]
    [InlineData("<Tags />", """{"tags":[]}""", "_No items_\n\n- checked\n- sorted")]
    [InlineData("<Tags format=\"table\" />", """{"tags":["lit"]}""", "- dry")]
    [InlineData("{note}\n\n<Tags />", """{"note":"Bring:\n\n- rope\n- oars","tags":["lit"]}""", "Bring:\n\n- rope\n- oars")]
    [InlineData("<Tags />\n\n{note}", """{"note":"- rope\n- oars","tags":["lit"]}""", "- rope\n- oars")]
    public void Bullets_that_may_be_something_else_change_nothing(string template, string data, string edited)
    {
        var result = new Page(template, data).Sync(edited);

        Assert.Equal((ResultStatus.Review, data), (result.Status, Page.Text(result.Data)));
    }
}
