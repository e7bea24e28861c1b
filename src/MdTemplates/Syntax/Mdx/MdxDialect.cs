using System.Text.Json.Nodes;
using MdTemplates.Syntax.Mdx.Evaluation;

namespace MdTemplates.Syntax.Mdx;

/// <summary>A list in a slot shows its items, as a loop inside a line does; an object shows as JSON.</summary>
internal sealed class MdxDialect : Dialect
{
    public const string InlineSeparator = ", ";

    public static readonly MdxDialect Instance = new();

    public override bool IndentsValues => false;

    protected override string FormatContainer(JsonNode value) =>
        value is JsonArray items ? string.Join(InlineSeparator, items.Select(Format)) : JsJson.Stringify(value, indent: "");
}
