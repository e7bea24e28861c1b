using System.Text.RegularExpressions;
using MdTemplates.Messages;
using MdTemplates.Syntax.Composition;
using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Lowers the template's own file: whole, inside the options' layout, and section by section.</summary>
internal sealed class PageLowering(ScriptCompiler compiler, IComponentExpander components)
{
    private static readonly Regex Comment = new(@"\G\{\{[~-]?\s*#+(?<words>[^\n]*?)#*\s*[~-]?\}\}");

    public (IReadOnlyList<Node> Nodes, List<Section> Sections) Lower(ScriptFile? layout)
    {
        var page = compiler.File.Page;
        var markers = page.Walk().OfType<ScriptEscapeStatement>().Where(tag => Marker(tag) is not null).ToList();
        var statements = new StatementLowering(compiler, components).LowerEach(page);
        var starts = Enumerable.Range(0, statements.Count).Where(index => markers.Remove((statements[index].Statement as ScriptEscapeStatement)!)).ToList();
        compiler.Diagnostics.AddRange(markers.Select(tag => CompositionMessages.NestedSection(Marker(tag)!.Value.Span)));

        var sections = starts.Zip(starts.Skip(1).Append(statements.Count), (start, end) =>
        {
            var (name, span) = Marker((ScriptEscapeStatement)statements[start].Statement!)!.Value;
            return new Section(name, [.. Effects(NodesOf(0, start), span), .. BlankEdges.Trim(NodesOf(start, end), "\n")], span);
        });
        var nodes = NodesOf(0, statements.Count);
        return (layout is null ? nodes : Wrap(nodes, layout), [.. sections]);

        List<Node> NodesOf(int start, int end) => NodeLists.Merge(statements[start..end].SelectMany(each => each.Nodes));
    }

    /// <summary>Splits the nodes after the line that closes their front matter.</summary>
    private static (List<Node> Head, List<Node> Body) SplitFrontMatter(List<Node> nodes)
    {
        const string Closer = "\n---\n";
        var index = nodes.FindIndex(node => node is TextNode text && text.Text.Contains(Closer, StringComparison.Ordinal));
        if (index < 0 || nodes[index] is not TextNode { Text: var both, Span: var span })
        {
            return ([], nodes);
        }

        var end = both.IndexOf(Closer, StringComparison.Ordinal) + Closer.Length;
        return ([.. nodes[..index], new TextNode(both[..end] + "\n", span)], [new TextNode(both[end..], span), .. nodes[(index + 1)..]]);
    }

    private List<Node> Wrap(List<Node> nodes, ScriptFile layout)
    {
        var (head, body) = compiler.File.WritesFrontMatter ? SplitFrontMatter(nodes) : ([], nodes);
        if (compiler.File.WritesFrontMatter && (layout.WritesFrontMatter || head.Count == 0))
        {
            compiler.Diagnostics.Add(CompositionMessages.FrontMatter(layout.WritesFrontMatter ? layout.File.Path! : "the template", SourceSpan.Top));
        }

        var length = compiler.Source.Code.Length;
        var given = new Inclusion([], new Dictionary<string, Expression>(), () => compiler.Composer.Expand(length, SourceSpan.Top, () => NodeCopy.Of(BlankEdges.Trim(body))));
        return NodeLists.Merge([.. head, .. new CallLowering(compiler, components, _ => []).Include(layout, given, SourceSpan.Top)]);
    }

    /// <summary>A section sees the variables that were set before it, so what comes before runs without writing.</summary>
    private IEnumerable<Node> Effects(List<Node> before, SourceSpan span)
    {
        var earlier = new ChildrenText(before, ScribanDialect.Instance);
        return compiler.Names.SetsNothing || !Node.Flatten(before).Any(node => node is ComputedNode) ? [] : [new ComputedNode("", Run, span) { Kind = ComputedKind.Effect }];

        string Run(Scope scope)
        {
            earlier.Evaluate(scope);
            return "";
        }
    }

    private (string Name, SourceSpan Span)? Marker(ScriptEscapeStatement tag) =>
        tag.IsEntering && Comment.Match(compiler.Source.Code, tag.Span.Start.Offset) is { Success: true } comment
        && compiler.Composer.SectionName(comment.Groups["words"].Value) is { } name
            ? (name, compiler.Source.Span(comment.Index, comment.Index + comment.Length))
            : null;
}
