using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;

namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary>Tells a render's <see cref="Provenance"/> of the conversions on this thread, which happen too deep in the methods to pass it along.</summary>
internal sealed class JsProvenance(Provenance provenance)
{
    [ThreadStatic]
    private static JsProvenance? current;

    private readonly Dictionary<JsonNode, object?> scalars = [];

    /// <summary>The values of the template's constants, each computed once in a render.</summary>
    public Dictionary<object, object?> Constants { get; } = [];

    public static JsProvenance Of(Scope scope) => (JsProvenance)(scope.Root.State ??= new JsProvenance(scope.Provenance));

    public static T During<T>(Scope scope, Func<Frame, T> evaluate)
    {
        var outer = current;
        current = Of(scope);
        try
        {
            return evaluate(new Frame(scope));
        }
        finally
        {
            current = outer;
        }
    }

    /// <summary>One object for each scalar, and for no other.</summary>
    public static object? Read(JsonValue node, Func<JsonValue, object?> convert) =>
        node.Parent is null ? convert(node) : current?.ReadOnce(node, convert) ?? convert(node);

    public static JsonNode? Copied(object? value, JsonNode? copy)
    {
        current?.NoteCopy(value, copy);
        return copy;
    }

    private object? ReadOnce(JsonValue node, Func<JsonValue, object?> convert)
    {
        if (!scalars.TryGetValue(node, out var value))
        {
            value = convert(node);
            scalars[node] = value = value is string text ? new string(text.AsSpan()) : value;
            provenance.Note(value, node);
        }

        provenance.Read(value);
        return value;
    }

    private void NoteCopy(object? value, JsonNode? copy) => provenance.Note(copy, provenance.NodeOf(value is DataList list ? list.Items : value));
}
