using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>
/// Scriban indents each line that an indented <c>{{</c> writes, the fixed text of its blocks included. This puts that white space into the text.
/// Scriban sees where a line starts as it writes; we take it that values are not empty, loops have items and first branches are taken.
/// </summary>
internal sealed class AutoIndent
{
    private readonly Dictionary<ScriptNode, string> indents = new(ReferenceEqualityComparer.Instance);

    /// <summary>The indent of each statement that has written so far.</summary>
    private readonly List<string> writes = [];

    public AutoIndent(ScriptPage page)
    {
        foreach (var block in page.Walk().OfType<ScriptBlockStatement>())
        {
            var inherited = Of(block);
            var current = inherited;
            foreach (var statement in block.Statements)
            {
                current = statement is not ScriptEscapeStatement tag ? current : tag.IsEntering ? tag.Indent ?? "" : inherited;
                indents[statement] = current;
            }
        }
    }

    /// <summary>The last thing lowered ends a line.</summary>
    public bool AtLineStart { get; set; }

    public string Of(ScriptNode node) => indents.TryGetValue(node, out var indent) ? indent : node.Parent is { } parent ? Of(parent) : "";

    /// <summary>The text with every line but its first indented.</summary>
    public string Inside(string text, ScriptNode node) =>
        Of(node) is { Length: > 0 } indent && text.Length > 1 ? text[..^1].Replace("\n", "\n" + indent, StringComparison.Ordinal) + text[^1] : text;

    /// <summary>What a statement writes, after the indent that is due if it starts a line.</summary>
    public IReadOnlyList<Node> Write(ScriptStatement statement, IReadOnlyList<Node> nodes)
    {
        if (nodes.Count == 0)
        {
            return nodes;
        }

        var due = AtLineStart ? Of(statement) : "";
        writes.Add(Of(statement));
        AtLineStart = nodes[^1] is TextNode { Text: [.., '\n'] };
        return due.Length == 0 ? nodes : [new TextNode(due, nodes[0].Span with { Length = 0 }), .. nodes];
    }

    /// <summary>Lowers a loop's body. The first item follows the tag's own white space, and later ones get theirs as a separator.</summary>
    public (IReadOnlyList<Node> Body, string Separator) Repeat(Func<IReadOnlyList<Node>> lowerBody)
    {
        var (wasAtLineStart, first) = (AtLineStart, writes.Count);
        var body = lowerBody();
        return (body, !wasAtLineStart && AtLineStart && first < writes.Count ? writes[first] : "");
    }
}
