using System.Text.Json.Nodes;

namespace MdTemplates.Conventions.Reading;

/// <summary>Reads lists and tasks as data.</summary>
internal sealed class ListReader(ValueReader values)
{
    public JsonArray Lists(IEnumerable<MarkdownBlock> blocks) => new([.. Outermost(blocks).Select(list => new JsonArray([.. list.Children.Select(Item)]))]);

    public JsonArray Tasks(IEnumerable<MarkdownBlock> items) =>
        new([.. items.Where(item => item.IsChecked is not null).Select(item => new JsonObject { ["text"] = Text(item), ["checked"] = item.IsChecked })]);

    private static IEnumerable<MarkdownBlock> Outermost(IEnumerable<MarkdownBlock> blocks) =>
        blocks.SelectMany(block => block.Kind == BlockKind.List ? [block] : Outermost(block.Children));

    private static IEnumerable<MarkdownBlock> Prose(MarkdownBlock block) =>
        block.Children.Where(child => child.Kind is BlockKind.Paragraph or BlockKind.Heading or BlockKind.Quote or BlockKind.DefinitionList).SelectMany(Prose).Prepend(block);

    private JsonNode? Item(MarkdownBlock item)
    {
        JsonArray nested = new([.. Outermost(item.Children).SelectMany(list => list.Children).Select(Item)]);
        if (nested.Count == 0 && item.IsChecked is null)
        {
            return values.Infer(Text(item));
        }

        var data = new JsonObject { ["text"] = Text(item) };
        if (item.IsChecked is { } isChecked)
        {
            data["checked"] = isChecked;
        }

        if (nested.Count > 0)
        {
            data["items"] = nested;
        }

        return data;
    }

    private string Text(MarkdownBlock item) => string.Join("\n\n", Prose(item).Select(block => values.Text(block.Tokens)).Where(text => text.Length > 0));
}
