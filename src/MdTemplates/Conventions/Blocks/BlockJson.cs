using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Conventions.Code;
using MdTemplates.Conventions.Reading;

namespace MdTemplates.Conventions.Blocks;

/// <summary>Shows blocks as JSON.</summary>
internal sealed class BlockJson(BlockTree tree, ValueReader values)
{
    public static string NameOf(BlockKind kind) => JsonNamingPolicy.CamelCase.ConvertName(kind.ToString());

    public JsonArray Of(IEnumerable<MarkdownBlock> blocks) => new([.. blocks.Select(block =>
    {
        var json = Content(block);
        json.Insert(0, "kind", NameOf(block.Kind));
        json.Insert(1, "line", block.Span.Line);
        return json;
    })]);

    public JsonObject Content(MarkdownBlock block) => block.Kind switch
    {
        BlockKind.Heading => new() { ["level"] = block.Level, ["text"] = block.Text },
        BlockKind.List => new() { ["firstNumber"] = block.FirstNumber, ["items"] = new JsonArray([.. block.Children.Select(Content)]) },
        BlockKind.Item => new() { ["text"] = block.Text, ["checked"] = block.IsChecked, ["blocks"] = Of(block.Children) },
        BlockKind.Table => new() { ["columns"] = Texts(block.Children[0]), ["rows"] = TableRows.Read(block, values) },
        BlockKind.Code => CodeJson.Content(InfoString.Read(block)),
        BlockKind.Quote => new() { ["blocks"] = Of(block.Children) },
        BlockKind.DefinitionList => new() { ["term"] = block.Text, ["definitions"] = Texts(block) },
        BlockKind.FrontMatter => new() { ["data"] = tree.FrontMatter() },
        BlockKind.Rule => [],
        _ => new() { ["text"] = block.Text },
    };

    private static JsonArray Texts(MarkdownBlock parent) => new([.. parent.Children.Select(child => JsonValue.Create(child.Text))]);
}
