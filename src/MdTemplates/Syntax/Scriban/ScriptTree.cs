using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Questions about the shape of Scriban's syntax tree.</summary>
internal static class ScriptTree
{
    /// <summary>The node and all inside it, passing over the inside of nodes that <paramref name="enter"/> refuses.</summary>
    public static IEnumerable<ScriptNode> Walk(this ScriptNode? root, Func<ScriptNode, bool>? enter = null)
    {
        var pending = new Stack<ScriptNode?>([root]);
        while (pending.TryPop(out var node))
        {
            if (node is null)
            {
                continue;
            }

            yield return node;
            for (var i = enter?.Invoke(node) == false ? 0 : node.ChildrenCount; i > 0; i--)
            {
                pending.Push(node.GetChildren(i - 1));
            }
        }
    }

    public static IEnumerable<ScriptNode> Ancestors(this ScriptNode node)
    {
        for (var parent = node.Parent; parent is not null; parent = parent.Parent)
        {
            yield return parent;
        }
    }

    /// <summary>A node that lies more than <paramref name="depth"/> levels down, if there is one.</summary>
    public static ScriptNode? FirstBelow(ScriptNode root, int depth)
    {
        List<ScriptNode> level = [root];
        for (; depth >= 0 && level.Count > 0; depth--)
        {
            level = [.. level.SelectMany(node => node.Children).OfType<ScriptNode>()];
        }

        return level.Count == 0 ? null : level[0].Ancestors().First(node => node is ScriptExpression or ScriptStatement);
    }

    public static ScriptExpression? Unwrap(this ScriptExpression? expression) =>
        expression is ScriptNestedExpression nested ? nested.Expression.Unwrap() : expression;

    /// <summary>The uses of variables. Scriban also keeps the names of members and arguments in variable nodes.</summary>
    public static IEnumerable<ScriptVariable> Variables(this ScriptNode? root, Func<ScriptNode, bool>? enter = null) =>
        root.Walk(enter).OfType<ScriptVariable>().Where(variable => !ReferenceEquals(variable, variable.Parent switch
        {
            ScriptMemberExpression member => member.Member,
            ScriptNamedArgument argument => argument.Name,
            ScriptObjectMember member => member.Name,
            _ => null,
        }));

    /// <summary>The value whose member or item the expression is; null for any other expression.</summary>
    public static ScriptExpression? Owner(this ScriptNode? node) => node switch
    {
        ScriptMemberExpression member => member.Target.Unwrap(),
        ScriptIndexerExpression indexer => indexer.Target.Unwrap(),
        _ => null,
    };

    /// <summary>What a chain of members and indexes starts from.</summary>
    public static ScriptExpression? Origin(this ScriptExpression? expression) => expression.Owner() is { } owner ? owner.Origin() : expression;

    /// <summary>The name in <c>a.name</c> or <c>a['name']</c>.</summary>
    public static string? MemberName(this ScriptNode? node) => node switch
    {
        ScriptMemberExpression member and not ScriptIsEmptyExpression => member.Member?.Name,
        ScriptIndexerExpression { Index: ScriptLiteral { Value: string name } } => name,
        _ => null,
    };

    /// <summary>The name of a variable or of one of its members, such as <c>text</c> or <c>array.join</c>.</summary>
    public static string? QualifiedName(this ScriptNode? node) =>
        node is ScriptVariable variable ? variable.Name
        : node.Owner() is ScriptVariable owner && node.MemberName() is { } member ? $"{owner.Name}.{member}"
        : null;

    /// <summary>Whether the node stands where only a function can.</summary>
    public static bool IsCalled(this ScriptNode node) => node.Parent switch
    {
        ScriptFunctionCall call => ReferenceEquals(call.Target, node),
        ScriptPipeCall pipe => ReferenceEquals(pipe.To, node) && node is not (ScriptFunctionCall or ScriptPipeCall),
        _ => false,
    };
}
