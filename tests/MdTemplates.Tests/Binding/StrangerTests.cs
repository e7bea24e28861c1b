namespace MdTemplates.Tests.Binding;

/// <summary>Items that resemble an old one, and may still be another.</summary>
public class StrangerTests
{
    private const string List = "{p.map(x => `- ${x.n} (${x.r})`).join('\\n')}\n";

    private static readonly SyncOptions Declared = new() { Keys = new Dictionary<string, IReadOnlyList<string>> { ["p"] = ["n"] } };

    [Theory]
    [InlineData("ann@example.com", "bob@example.com", "Manager")]
    [InlineData("Anna Berg", "Tom Berg", "Manager")]
    [InlineData("Room 101", "Room 102", "Free")]
    [InlineData("Room 1", "Room 10", "Free")]
    [InlineData("Vitamin C", "Vitamin D", "Daily")]
    [InlineData("C++", "C#", "Daily")]
    [InlineData("王小明", "王小红", "Manager")]
    [InlineData("London to Paris", "Paris to London", "Daily")]
    [InlineData("Arla", "Elka", "Head of Sales and Marketing")]
    public void A_shared_word_or_label_proves_nothing(string before, string after, string role)
    {
        var page = Pair(before, role);

        page.Edit(before, after).NeedsReview(page.Data, "MDT309");
        page.Sync(page.Edited(before, after), Declared).NeedsReview(page.Data, "MDT309");
    }

    [Theory]
    [InlineData("Maria", "Mraia", "Manager")]
    [InlineData("Anna Berg", "Berg, Anna", "Manager")]
    [InlineData("Anna Berg", "Anna Lund Berg", "Manager")]
    [InlineData("Uptime", "Availability", "How long the service has run.")]
    public void Only_an_inferred_key_may_change_without_a_question(string before, string after, string role)
    {
        var page = Pair(before, role);

        page.Edit(before, after).IsClean(Page.Text(Pair(after, role).Data));
        page.Sync(page.Edited(before, after), Declared).NeedsReview(page.Data, "MDT309");
    }

    [Fact]
    public void A_near_spelling_elsewhere_with_other_fields_is_a_new_item() => Pair("Maria", "Manager").Sync("- Zed (Cook)\n- Mario (Intern)\n")
        .IsClean("""{"p":[{"id":2,"n":"Zed","r":"Cook"},{"n":"Mario","r":"Intern"}]}""");

    [Fact]
    public void A_name_is_part_of_the_key_wherever_it_stands()
    {
        var page = new Page(
            "<Table rows={p} columns={['role', 'name']} />\n", """{"p":[{"id":1,"role":"Mate","name":"Arla"},{"id":2,"role":"Cook","name":"Zed"}]}""");

        page.Edit("Arla", "Elka").NeedsReview(page.Data, "MDT309");
    }

    [Fact]
    public void An_item_that_shows_the_rest_of_a_removed_one_is_a_question()
    {
        const string Edited = "- Arla (Cook)\n";
        const string Same = """{"p":[{"id":1,"n":"Arla","r":"Cook"}]}""";
        var page = Pair("Arla", "Manager");

        page.Sync(Edited).NeedsReview(page.Data, "MDT309");
        page.Sync(Edited, new SyncOptions { SameItems = ["p[0]"] }).IsClean(Same);
        page.Sync(Edited, Declared).IsClean(Same);
    }

    private static Page Pair(string name, string role) => new(List, $$"""{"p":[{"id":1,"n":"{{name}}","r":"{{role}}"},{"id":2,"n":"Zed","r":"Cook"}]}""");
}
