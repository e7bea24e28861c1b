namespace MdTemplates.Tests.Components;

public class ListComponentTests
{
    [Theory]
    [InlineData("<List items={xs} />", """{"xs":["a","b"]}""", "- a\n- b")]
    [InlineData("<List items={xs} ordered />", """{"xs":["a","b"]}""", "1. a\n2. b")]
    [InlineData("{{ List items: xs format: 'numbers' label: 'step' }}", """{"xs":[{"step":"a"},{"step":"b"}]}""", "1. a\n2. b")]
    [InlineData("<List items={xs} format=\"tasks\" />", """{"xs":[{"done":true,"name":"a"},{"done":false,"name":"b"}]}""", "- [x] a\n- [ ] b")]
    [InlineData("<List items={xs} link=\"url\" />", """{"xs":[{"name":"a","url":"/a"}]}""", "- [a](/a)")]
    [InlineData("{{ List items: xs linkPattern: '/p/{id}' }}", """{"xs":[{"name":"a","id":"k"}]}""", "- [a](/p/k)")]
    [InlineData("<List items={xs} empty=\"None\" />", """{"xs":[]}""", "None")]
    public void A_list_renders_and_extracts(string template, string data, string markdown)
    {
        var page = new Page(template, data);

        Assert.Equal(markdown, page.Markdown);
        page.Template.Extract(markdown).IsClean(data);
    }

    [Fact]
    public void Numbered_items_are_moved_and_added_without_renumbering() =>
        new Page("<List items={xs} ordered limit={3} />", """{"xs":["a","b"]}""").Sync("1. b\n1. a\n1. c").IsClean("""{"xs":["b","a","c"]}""");

    [Fact]
    public void A_new_item_among_objects_is_an_object() =>
        new Page("<List items={xs} />", """{"xs":[{"name":"a","n":1}]}""").Sync("- a\n- b").IsClean("""{"xs":[{"name":"a","n":1},{"name":"b"}]}""");

    [Fact]
    public void The_checkbox_edits_its_field() =>
        new Page("{{ List items: xs task: 'ok' }}", """{"xs":[{"title":"a","ok":false},{"title":"b","ok":true}]}""").Sync("- [x] a\n- [ ] b")
            .IsClean("""{"xs":[{"title":"a","ok":true},{"title":"b","ok":false}]}""");

    [Fact]
    public void Items_past_the_limit_survive() =>
        new Page("<List items={xs} limit={2} />", """{"xs":["a","b","c"]}""").Sync("- b").IsClean("""{"xs":["b","c"]}""");
}
