using MdTemplates.Messages;

namespace MdTemplates.Syntax.Composition;

/// <summary>Lowers a component that has children.</summary>
internal static class Wrapper
{
    public const string Children = "children";

    private const string Marker = "Mdt7Children";

    /// <summary>Texts that a component would change if it escaped, cut, folded, trimmed or inspected its children.</summary>
    private static readonly string[] Probes =
    [
        "",
        "1",
        " x ",
        "One *b* _c_ `d` [e](f) <g> & \"h\" 'i' | \\ {j} é.\nTwo\n\n# Three\n\n- Four\n  - Five\n\n> Six https://example.com",
        string.Join(' ', Enumerable.Repeat("A long text.", 1000)),
    ];

    public static IReadOnlyList<Node> Lower(
        ComponentCall call, IReadOnlyList<Node> children, IComponentExpander builtIn, Composer composer, Dialect dialect, ICollection<Diagnostic> diagnostics)
    {
        var component = composer.Options.Components?.LastOrDefault(each => each.Name == call.Name);
        if (component is null)
        {
            var isBlank = children.All(child => child is TextNode text && string.IsNullOrWhiteSpace(text.Text));
            return builtIn.Expand(call with { HasChildren = !isBlank }, diagnostics);
        }

        if (call.Attributes.ContainsKey(Children))
        {
            diagnostics.Add(SyntaxMessages.RepeatedAttribute(call.Name, Children, call.Span));
            return [];
        }

        if (call.Attributes.Values.All(value => value is LiteralExpression) && FindFrame(text => Render(With(new LiteralExpression(text)))) is var (before, prefix, after))
        {
            return NodeLists.Merge([new TextNode(before, call.Span), .. NodeLists.Indent(children, prefix), new TextNode(after, call.Span)]);
        }

        return [With(new ChildrenText(children, dialect))];

        ComponentNode With(Expression text) => new(component, new Dictionary<string, Expression>(call.Attributes) { [Children] = text }, call.Span);
    }

    private static string? Render(ComponentNode node)
    {
        try
        {
            return ComponentRunner.Render(node, new Scope(data: null));
        }
        catch (TemplateException)
        {
            // It may accept its real children. If not, rendering says so.
            return null;
        }
    }

    /// <summary>What the component puts around its children and before their later lines; null if it does more than that.</summary>
    private static (string Before, string Prefix, string After)? FindFrame(Func<string, string?> render)
    {
        if (render($"{Marker}\n{Marker}")?.Split(Marker) is not [var before, ['\n', .. var prefix], var after] || prefix.AsSpan().ContainsAnyExcept(" \t>"))
        {
            return null;
        }

        return Probes.All(probe => HaveSameLines(render(probe), before + probe.Replace("\n", "\n" + prefix) + after)) ? (before, prefix, after) : null;
    }

    private static bool HaveSameLines(string? actual, string expected) =>
        actual is not null && actual.Split('\n').Select(line => line.TrimEnd()).SequenceEqual(expected.Split('\n').Select(line => line.TrimEnd()));
}
