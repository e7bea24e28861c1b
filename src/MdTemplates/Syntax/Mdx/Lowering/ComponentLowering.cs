using System.Text.Json.Nodes;
using MdTemplates.Messages;
using MdTemplates.Syntax.Composition;
using MdTemplates.Syntax.Mdx.Evaluation;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Lowering;

/// <summary>Lowers a tag's attributes, and has the component or partial expanded.</summary>
internal sealed class ComponentLowering(MdxSource source, Evaluator evaluator, SelectionLowering selections, IComponentExpander expander, ContentLowering content)
{
    public IReadOnlyList<Node> Lower(ComponentTerm tag, Names names)
    {
        var attributes = tag.Attributes.ToDictionary(attribute => attribute.Name, attribute => LowerValue(attribute.Value, names));
        var call = new ComponentCall(tag.Name, attributes, source.Span(tag));
        if (tag.Content is null)
        {
            return expander.Expand(call, source.Diagnostics);
        }

        var children = LineFolding.Fold(content.Lower(tag.Content, Surroundings.Document with { Names = names }));
        return Wrapper.Lower(call, children, expander, source.Composer, MdxDialect.Instance, source.Diagnostics);
    }

    public IReadOnlyList<Node> LowerPartial(ComponentTerm tag, SourceFile partial, Surroundings around)
    {
        var props = tag.Attributes.ToDictionary(attribute => attribute.Name, attribute => Argument.Bind(attribute.Value, around.Names, content));
        if (!props.TryAdd(Wrapper.Children, tag.Content is null ? Local.Absent : Argument.Bind(tag.Content, around.Names, content)) && tag.Content is not null)
        {
            source.Diagnostics.Add(SyntaxMessages.RepeatedAttribute(tag.Name, Wrapper.Children, source.Span(tag)));
        }

        return FileLowering.Partial(partial, source, expander, Local.Props(props), around, source.Span(tag));
    }

    /// <summary>The node for a call of a registered function that reads back; null for any other call.</summary>
    public Node? LowerInvertible(CallTerm call, Surroundings around) =>
        source.Composer.Functions.TryGetValue(around.Names.GlobalName(call.Callee) ?? "", out var function) && !call.Arguments.Any(argument => argument is SpreadTerm)
            ? InvertibleCall.Lower(function, [.. call.Arguments.Select(argument => LowerValue(argument, around.Names))], MdxDialect.Instance, source.Span(call), around.IsPlain)
            : null;

    private Expression LowerValue(Term term, Names names)
    {
        if (selections.Places.PathOf(term, names) is { } path)
        {
            return path;
        }

        var faults = source.Diagnostics.Count;
        var compute = evaluator.Compile<JsonNode?>(term, names, JsValue.ToJson);
        return names.IsConstant(term) && source.Diagnostics.Count == faults ? new LiteralExpression(compute(new Scope(data: null)))
            : selections.OfData(term, names) is { IsObject: false } items ? new SelectedItems(items, compute)
            : new ComputedExpression(compute);
    }
}
