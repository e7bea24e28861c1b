using System.Collections;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Data;
using Scriban.Runtime;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Converts between JSON and Scriban's values for one render. Scriban gets copies, so it cannot change the data.</summary>
internal sealed class ScriptValues(LimitedContext context, Provenance? provenance = null)
{
    /// <summary>Making a JSON node takes about as long as this many steps of evaluation.</summary>
    private const int StepsPerNode = 4;

    /// <summary>Each node is converted once, and a value that passes through a loop as JSON comes back as itself.</summary>
    private readonly Dictionary<JsonNode, object?> twins = new(ReferenceEqualityComparer.Instance);

    public object? FromJson(JsonNode? node)
    {
        if (node is null)
        {
            return null;
        }

        if (!twins.TryGetValue(node, out var value))
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            context.AllowForValue();
            twins[node] = value = node switch
            {
                JsonArray items => new ScriptArray(items.Select(FromJson)),
                JsonObject members => FromMembers(members),
                _ => FromScalar(node),
            };
            provenance?.Note(value, node);
        }

        return value;
    }

    public JsonNode? ToJson(object? value) => ToJson(value, depth: 0);

    private JsonNode? ToJson(object? value, int depth)
    {
        context.Spend(StepsPerNode);
        if (depth++ > context.ObjectRecursionLimit)
        {
            throw new InvalidOperationException("A value holds itself");
        }

        JsonNode? node = value switch
        {
            null or EmptyScriptObject => null,
            string text => text,
            bool flag => flag,
            int number => number,
            long or decimal or BigInteger or (double and > double.NegativeInfinity and < double.PositiveInfinity) => JsonNode.Parse(context.ObjectToString(value) ?? "0"),
            KeyValuePair<string, object?> entry => new JsonObject { [Variable.EntryKey] = entry.Key, [Variable.EntryValue] = ToJson(entry.Value, depth) },
            ScriptObject members => new JsonObject(members.Select(member => KeyValuePair.Create(member.Key, ToJson(member.Value, depth)))),
            IEnumerable items => new JsonArray([.. items.Cast<object?>().Select(item => ToJson(item, depth))]),
            _ => context.ObjectToString(value),
        };
        if (node is not null)
        {
            twins[node] = value;
            provenance?.Note(node, provenance.NodeOf(value));
        }

        return node;
    }

    private ScriptObject FromMembers(JsonObject members)
    {
        var result = new ScriptObject(members.Count);
        foreach (var (name, member) in Asides.Without(members))
        {
            result.Add(name, FromJson(member));
        }

        return result;
    }

    // Each is an object of its own, by which its place is known.
    private static object? FromScalar(JsonNode scalar) => scalar.GetValueKind() switch
    {
        JsonValueKind.True => true,
        JsonValueKind.False => false,
        JsonValueKind.Number => FromNumber(scalar.ToJsonString()),
        JsonValueKind.String => scalar.AsValue().TryGetValue<string>(out var text)
            ? new string(text.AsSpan())
            : JsonNode.Parse(scalar.ToJsonString())?.GetValue<string>(),
        _ => null,
    };

    private static object FromNumber(string spelling) =>
        int.TryParse(spelling, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var small) ? small
        : long.TryParse(spelling, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var large) ? large
        : BigInteger.TryParse(spelling, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var huge) ? huge
        : (object)double.Parse(spelling, CultureInfo.InvariantCulture);
}
