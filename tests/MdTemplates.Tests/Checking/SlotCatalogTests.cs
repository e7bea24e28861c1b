namespace MdTemplates.Tests.Checking;

public class SlotCatalogTests
{
    [Fact]
    public void Each_slot_has_its_kind_path_place_and_context()
    {
        var slots = MarkdownTemplate.Parse("# {title}\n\n{posts.map(post => <>- [{post.title}]({post.url}){post.draft && ' (draft)'}</>)}\n").Check().Slots;

        Assert.Equal(
            ["1 Value title Heading", "3 Loop posts None", "3 Value posts[].title Inline", "3 Value posts[].url Url", "3 Condition posts[].draft None"],
            slots.Select(slot => $"{slot.Span.Line} {slot.Kind} {slot.Path} {slot.Context}"));
        Assert.Equal("post.url", slots[3].Source);
        Assert.All(slots, slot => Assert.Equal(SlotAccess.Editable, slot.Access));
    }

    [Theory]
    [InlineData("# {title}\n\nCode: {title.toUpperCase()}", SlotAccess.Computed)]
    [InlineData("# {title}\n\nCode: {sku.toUpperCase()}", SlotAccess.NeedsModel)]
    [InlineData("# {title}\n\nSum: {Math.max(1, 2)}", SlotAccess.Computed)]
    [InlineData("{xs.map(x => <>- {x.name}</>)}\n\nCount: {xs.length + 1}", SlotAccess.Computed)]
    [InlineData("{xs.map((x, i) => <>- {x.name}: {i + 1}</>)}", SlotAccess.Computed)]
    [InlineData("{xs.map(x => <>- {x.name}: {x.price * 2}</>)}", SlotAccess.NeedsModel)]
    [InlineData("# {{ title }}\n\nCode: {{ title | string.upcase }}", SlotAccess.Computed)]
    [InlineData("# {{ title }}\n\nCode: {{ sku | string.upcase }}", SlotAccess.NeedsModel)]
    public void Computed_text_needs_a_model_when_an_input_is_not_shown(string template, SlotAccess access)
    {
        var options = new TemplateOptions { Syntax = template.Contains("{{") ? TemplateSyntax.Scriban : TemplateSyntax.Mdx };

        var report = MarkdownTemplate.Parse(template, options).Check();

        Assert.Equal((SlotKind.Computed, access), (report.Slots[^1].Kind, report.Slots[^1].Access));
        Assert.Empty(report.Diagnostics);
    }
}
