using System.Text.Json.Nodes;

namespace MdTemplates.Syntax.Mdx;

/// <summary>An attribute such as <c>rows={xs.filter(x => x.on)}</c>: a part of a list, which a component's loop can keep editable.</summary>
internal sealed class SelectedItems(ItemSource source, Func<Scope, JsonNode?> evaluate) : Expression
{
    public ItemSource Source { get; } = source;

    public override JsonNode? Evaluate(Scope scope) => evaluate(scope);
}
