using System.Text.Json.Nodes;
using MdTemplates.Syntax.Mdx.Evaluation;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Lowering;

/// <summary>Lowers a tag's attributes, and has the component expanded.</summary>
internal sealed class ComponentLowering(MdxSource source, Evaluator evaluator, SelectionLowering selections, IComponentExpander expander)
{
    public IReadOnlyList<Node> Lower(ComponentTerm tag, Names names)
    {
        var attributes = tag.Attributes.ToDictionary(attribute => attribute.Name, attribute => LowerValue(attribute.Value, names));
        return expander.Expand(new ComponentCall(tag.Name, attributes, source.Span(tag)), source.Diagnostics);
    }

    private static bool IsConstant(Term term) => term is LiteralTerm or ListTerm or ObjectTerm && term.Children.All(IsConstant);

    private Expression LowerValue(Term term, Names names)
    {
        if (names.PathOf(term) is { } path)
        {
            return path;
        }

        var compute = evaluator.Compile<JsonNode?>(term, names, JsValue.ToJson);
        return IsConstant(term) ? new LiteralExpression(compute(new Scope(data: null)))
            : selections.OfData(term, names) is { IsObject: false } items ? new SelectedItems(items, compute)
            : new ComputedExpression(compute);
    }
}
