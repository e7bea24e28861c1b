using System.Text;
using System.Text.Json.Nodes;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Checking;

/// <summary>The way that a render of some data takes through a template.</summary>
internal sealed class Showing
{
    private readonly Dictionary<Scope, Place?> items = [];
    private readonly StringBuilder gap = new();

    public Showing(IReadOnlyList<Node> nodes, JsonNode data)
    {
        Data = data;
        Walk(nodes, new Scope(data));
    }

    public JsonNode Data { get; }

    public List<Shown> Values { get; } = [];

    /// <summary>The branch of each condition and the length of each loop, in the page's order.</summary>
    public List<(Node Node, int Choice)> Route { get; } = [];

    private void Walk(IReadOnlyList<Node> nodes, Scope scope)
    {
        foreach (var node in nodes)
        {
            Cancellation.Check();
            switch (node)
            {
                case TextNode text:
                    gap.Append(text.Text);
                    break;
                case ComputedNode { Kind: ComputedKind.Effect } effect:
                    effect.Render(scope);
                    break;
                case ValueNode value:
                    Values.Add(new Shown(value, value is SlotNode slot ? Place.Of(slot.Path, scope, items)?.In(Data) : null, gap.ToString()));
                    gap.Clear();
                    break;
                case ConditionNode condition:
                    var branch = condition.Branches.TakeWhile(each => each.Test?.Holds(scope) == false).Count();
                    Route.Add((node, branch));
                    Walk(condition.Branches[branch].Body, scope);
                    break;
                case LoopNode loop:
                    Walk(loop, scope);
                    break;
            }
        }
    }

    private void Walk(LoopNode loop, Scope scope)
    {
        var list = loop.Source.Collection is PathExpression path ? Place.Of(path, scope, items) : null;
        var shown = loop.Source.Select(scope);
        Route.Add((loop, shown.Count));
        foreach (var item in shown)
        {
            items[item] = list?.ItemAt(item);
            gap.Append(item.Position > 0 ? loop.Separator?.Text : "");
            Walk(loop.Body, item);
        }
    }
}
