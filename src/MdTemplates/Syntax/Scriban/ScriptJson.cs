using System.Collections;
using System.Globalization;
using System.Text.Json.Nodes;
using Scriban;
using Scriban.Runtime;

namespace MdTemplates.Syntax.Scriban;

/// <summary><c>object.to_json</c> for a trimmed application, where Scriban's own fails for want of reflection.</summary>
internal static class ScriptJson
{
    public static IScriptCustomFunction Function { get; } = DynamicCustomFunction.Create((Func<TemplateContext, object?, string>)ToJson);

    private static string ToJson(TemplateContext context, object? value) => NodeOf(context, value, depth: 0)?.ToJsonString() ?? "null";

    private static JsonNode? NodeOf(TemplateContext context, object? value, int depth) => value switch
    {
        _ when depth > context.ObjectRecursionLimit => throw new InvalidOperationException("A value holds itself"),
        null => null,
        string text => text,
        bool flag => flag,
        double number => number,
        float number => number,
        DateTime date => date,
        TimeSpan span => span.ToString("c"),
        ScriptObject members => new JsonObject(members.Select(member => KeyValuePair.Create(member.Key, NodeOf(context, member.Value, depth + 1)))),
        IEnumerable items => new JsonArray([.. items.Cast<object?>().Select(item => NodeOf(context, item, depth + 1))]),
        IFormattable number => JsonNode.Parse(number.ToString(null, CultureInfo.InvariantCulture)),
        _ => new JsonObject(),
    };
}
