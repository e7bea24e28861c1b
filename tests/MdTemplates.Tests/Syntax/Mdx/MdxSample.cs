using System.Text.Json.Nodes;
using MdTemplates.Compilation;
using MdTemplates.Components;
using MdTemplates.Rendering;
using MdTemplates.Syntax;
using MdTemplates.Syntax.Mdx;

namespace MdTemplates.Tests.Syntax.Mdx;

/// <summary>Shows what the MDX front end made of a template.</summary>
internal static class MdxSample
{
    public static TemplateTree Parse(string template, params IMarkdownComponent[] components)
    {
        List<Diagnostic> faults = [];
        var tree = MdxParser.Parse(template, new ComponentCatalog(components), faults);
        Assert.Equal("", string.Join('\n', faults));
        AssertWellFormed(tree);
        return tree;
    }

    public static string[] Faults(string template)
    {
        List<Diagnostic> faults = [];
        MdxParser.Parse(template, new ComponentCatalog([]), faults);
        return [.. faults.Select(fault => fault.ToString())];
    }

    /// <summary>The text that the tree writes. The data is JSON, with single quotes for double ones.</summary>
    public static string Render(string template, string data) => Render(Parse(template), JsonNode.Parse(data.Replace('\'', '"')));

    public static string Render(TemplateTree tree, JsonNode data) => Renderer.Render(CompiledTemplate.Compile(tree), data);

    /// <summary>The tree on one line, with each node but text in «».</summary>
    public static string Outline(string template) => Outline(Parse(template).Nodes);

    public static void AssertWellFormed(TemplateTree tree)
    {
        var all = Node.Flatten(tree.Nodes).ToList();
        Assert.Equal(all.Count, all.Distinct().Count());
        foreach (var branches in all.OfType<ConditionNode>().Select(condition => condition.Branches))
        {
            Assert.Same(branches[^1], Assert.Single(branches, branch => branch.Test is null));
        }

        var bodies = all.OfType<ConditionNode>().SelectMany(condition => condition.Branches.Select(branch => branch.Body))
            .Concat(all.OfType<LoopNode>().Select(loop => loop.Body)).Append(tree.Nodes);
        Assert.DoesNotContain(bodies.SelectMany(body => body.Zip(body.Skip(1))), pair => pair is (TextNode, TextNode));
    }

    private static string Outline(IEnumerable<Node> nodes) => string.Concat(nodes.Select(node => node switch
    {
        TextNode text => text.Text,
        SlotNode slot => $"«{(slot.IsPlain ? "plain " : "")}{slot.Path}{(slot.Default is { } fallback ? $" or '{fallback.Text}' if {Outline(fallback.When)}" : "")}»",
        ComputedNode computed => $"«{(computed.IsPlain ? "plain " : "")}computed {computed.Source}»",
        ConditionNode condition => $"«{string.Join(" | ", condition.Branches.Select(branch => $"{(branch.Test is null ? "else" : "if " + Outline(branch.Test))}:{Outline(branch.Body)}"))}»",
        LoopNode loop => $"«for {Outline(loop.Source)}{(loop.Separator is null ? "" : $" join '{loop.Separator.Text}'")}:{Outline(loop.Body)}»",
        _ => throw new NotSupportedException(),
    }));

    private static string Outline(Test test) => test switch
    {
        TruthyTest truthy => truthy.Subject.ToString(),
        EqualsTest equals => $"{equals.Subject}={equals.Value?.ToString() ?? "null"}",
        NotTest not => "not " + Outline(not.Operand),
        BothTest both => $"({Outline(both.Left)} and {Outline(both.Right)})",
        AnyItemsTest any => "any " + Outline(any.Source),
        _ => "computed",
    };

    private static string Outline(ItemSource items) =>
        (items.Collection is PathExpression path ? path.ToString() : "computed")
        + (items.IsObject ? " entries" : "")
        + (items.Filter is null ? "" : " where " + Outline(items.Filter))
        + (items.Offset > 0 ? $" skip {items.Offset}" : "")
        + (items.Limit is null ? "" : $" take {items.Limit}")
        + (items.IsReversed ? " reversed" : "");
}
