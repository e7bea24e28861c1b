using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace MdTemplates.Syntax.Composition;

/// <summary>The Markdown that some nodes write, as a value. It is escaped as a whole, where the component that gets it stands.</summary>
internal sealed class ChildrenText(IReadOnlyList<Node> nodes, Dialect dialect) : Expression
{
    public IReadOnlyList<Node> Nodes => nodes;

    /// <summary>The slots that <see cref="Split"/> reads; none unless there is only fixed text between them.</summary>
    public IReadOnlyList<SlotNode> Slots { get; } =
        nodes.All(node => node is TextNode or SlotNode { IsPlain: false, Default: null }) ? [.. nodes.OfType<SlotNode>()] : [];

    public override JsonNode? Evaluate(Scope scope) => Write(nodes, scope);

    /// <summary>The text of each slot; null unless the fixed text is there and fits in exactly one way.</summary>
    public string[]? Split(string markdown)
    {
        var (earliest, latest) = (SplitWith("(.*?)", markdown), SplitWith("(.*)", markdown));
        return earliest is not null && latest is not null && earliest.SequenceEqual(latest) ? earliest : null;
    }

    private string[]? SplitWith(string hole, string markdown)
    {
        var pattern = string.Concat(nodes.Select(node => node is TextNode text ? Regex.Escape(text.Text) : hole));
        try
        {
            var match = Regex.Match(markdown, $@"\A{pattern}\z", RegexOptions.Singleline | RegexOptions.NonBacktracking);
            return match.Success ? [.. match.Groups.Values.Skip(1).Select(group => group.Value)] : null;
        }
        catch (NotSupportedException)
        {
            // The fixed text is too long for an automaton, so the edit is reported instead of read.
            return null;
        }
    }

    private string Write(IReadOnlyList<Node> body, Scope scope) => Join(null, scope, body.Select(node => node switch
    {
        TextNode text => text.Text,
        ConditionNode condition => Write(condition.Branches.First(branch => branch.Test?.Holds(scope) != false).Body, scope),
        LoopNode loop => Join(loop.Separator?.Text, scope, loop.Source.Select(scope).Select(item => Write(loop.Body, item))),
        ValueNode { IsPlain: true } => string.Concat(Show(node, scope).Select(c => ValueNode.MarkupCharacters.Contains(c) ? $"\\{c}" : $"{c}")),
        _ => Show(node, scope),
    }));

    private static string Join(string? separator, Scope scope, IEnumerable<string> texts)
    {
        var length = 0L;
        return string.Join(separator, texts.Select(text =>
        {
            scope.Root.Budget?.CheckOutput(length += text.Length);
            length += separator?.Length ?? 0;
            return text;
        }));
    }

    private string Show(Node node, Scope scope) => node switch
    {
        SlotNode { Default: { } fallback } when fallback.When.Holds(scope) => fallback.Text,
        SlotNode slot => dialect.Format(slot.Path.Evaluate(scope)),
        ComputedNode computed => computed.Render(scope),
        _ => ComponentRunner.Render((ComponentNode)node, scope),
    };
}
