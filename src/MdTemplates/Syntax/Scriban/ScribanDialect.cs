using System.Text.Json.Nodes;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Writes values as Scriban does.</summary>
internal sealed class ScribanDialect : Dialect
{
    public static ScribanDialect Instance { get; } = new();

    public override bool IndentsValues => true;

    protected override string FormatContainer(JsonNode value)
    {
        var context = new LimitedContext([]);
        return context.ObjectToString(new ScriptValues(context).FromJson(value)) ?? "";
    }
}
