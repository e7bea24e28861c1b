using System.Text.Json.Nodes;

namespace MdTemplates.Syntax.Composition;

/// <summary>A function with an inverse, called on a path and constants. It reads back as a component with one attribute does.</summary>
internal sealed class InvertibleCall(TemplateFunction function, IReadOnlyList<JsonNode?> constants, Dialect dialect) : IMarkdownComponent
{
    private const string Value = "value";

    public string Name => function.Name;

    /// <summary>The node for a call; null if it cannot be read back.</summary>
    public static ComponentNode? Lower(TemplateFunction function, IReadOnlyList<Expression> arguments, Dialect dialect, SourceSpan span, bool isPlain)
    {
        var constants = arguments.Skip(1).OfType<LiteralExpression>().Select(constant => constant.Value).ToList();
        return function.Inverse is not null && arguments is [PathExpression path, ..] && constants.Count == arguments.Count - 1
            ? new(new InvertibleCall(function, constants, dialect), new Dictionary<string, Expression> { [Value] = path }, span) { IsPlain = isPlain }
            : null;
    }

    public string Render(JsonObject attributes) => dialect.Format(function.Invoke([attributes[Value], .. constants]));

    public JsonObject Extract(string markdown)
    {
        var answer = function.Inverse!(markdown, [.. constants.Select(constant => constant?.DeepClone())])
            ?? throw new FormatException("its inverse has no value for it");
        var attributes = new JsonObject { [Value] = JsonNode.Parse(answer.ToJsonString()) };
        var again = Render(attributes);
        return again.Trim() == markdown.Trim() ? attributes : throw new FormatException("its inverse gives a value that is written differently");
    }
}
