using System.Text.Json.Nodes;
using MdTemplates.Messages;
using MdTemplates.Syntax.Composition;
using MdTemplates.Text;

namespace MdTemplates.Syntax;

/// <summary>Calls a user's component, which may throw anything. Once the call is cancelled, that is no fault of the component.</summary>
internal static class ComponentRunner
{
    public static string Render(ComponentNode node, Scope scope)
    {
        var attributes = new JsonObject(node.Attributes.Select(attribute => KeyValuePair.Create(attribute.Key, attribute.Value.Evaluate(scope)?.DeepClone())));
        try
        {
            return node.Component.Render(attributes) ?? "";
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            Cancellation.Check();
            throw new TemplateException(node.Component is InvertibleCall
                ? CompositionMessages.FunctionThrew(node.Component.Name, error, node.Span)
                : TemplateMessages.ComponentThrew(node.Component.Name, error, node.Span));
        }
    }

    /// <summary>Null, with the cause, when the component fails.</summary>
    public static JsonObject? Extract(ComponentNode node, string markdown, out string cause)
    {
        try
        {
            cause = "read nothing from this text";
            return node.Component.Extract(markdown) is { } read ? JsonNode.Parse(read.ToJsonString())!.AsObject() : null;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            Cancellation.Check();
            cause = $"failed to read this text: {error.Message.TrimEnd('.')}";
            return null;
        }
    }
}
