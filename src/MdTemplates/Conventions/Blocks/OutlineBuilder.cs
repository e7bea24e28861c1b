using System.Text.Json.Nodes;
using MdTemplates.Conventions.Reading;

namespace MdTemplates.Conventions.Blocks;

/// <summary>Nests a document's blocks under their headings.</summary>
internal static class OutlineBuilder
{
    public static JsonObject Build(BlockTree tree, BlockJson json)
    {
        var next = 0;
        return Section(level: 0);

        JsonObject Section(int level)
        {
            List<(string, JsonNode?)> members = [];
            Dictionary<BlockKind, int> counts = [];
            while (next < tree.Blocks.Count && (tree.Blocks[next].Kind != BlockKind.Heading || tree.Blocks[next].Level > level))
            {
                var block = tree.Blocks[next++];
                var count = counts[block.Kind] = counts.GetValueOrDefault(block.Kind) + 1;
                var name = BlockJson.NameOf(block.Kind);
                members.Add(block.Kind switch
                {
                    BlockKind.Heading => (tree.TitleOf(block), Section(block.Level)),
                    BlockKind.FrontMatter => (name, tree.FrontMatter()),
                    BlockKind.Paragraph => ($"{name}_{count}", JsonValue.Create(block.Text)),
                    _ => ($"{name}_{count}", json.Content(block)),
                });
            }

            return KeyNames.ToObject(members);
        }
    }
}
