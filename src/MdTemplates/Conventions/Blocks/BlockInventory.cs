using System.Text.Json.Nodes;
using MdTemplates.Conventions.Code;

namespace MdTemplates.Conventions.Blocks;

/// <summary>Counts blocks by kind.</summary>
internal static class BlockInventory
{
    public static JsonObject Of(IReadOnlyList<MarkdownBlock> blocks)
    {
        JsonObject inventory = [];
        foreach (var positions in Enumerable.Range(0, blocks.Count).GroupBy(position => blocks[position].Kind))
        {
            var variants = positions.Select(position => VariantOf(blocks[position])).OfType<string>().Distinct();
            inventory[BlockJson.NameOf(positions.Key)] = new JsonObject
            {
                ["count"] = positions.Count(),
                ["positions"] = new JsonArray([.. positions.Select(position => JsonValue.Create(position))]),
                ["variants"] = new JsonArray([.. variants.Select(variant => JsonValue.Create(variant))]),
            };
        }

        return inventory;
    }

    private static string? VariantOf(MarkdownBlock block) => block.Kind switch
    {
        BlockKind.Heading => $"h{block.Level}",
        BlockKind.List => block.FirstNumber is null ? "bullet" : "numbered",
        BlockKind.Code => InfoString.Read(block).Language,
        _ => null,
    };
}
