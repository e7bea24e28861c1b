using System.Text.Json.Nodes;
using MdTemplates.Syntax.Mdx.Evaluation;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Lowering;

/// <summary>
/// Lowers the entries of <c>Object.groupBy</c>. Each group is the list itself with a filter, so an item that a page adds or moves to a
/// group gets that group's value.
/// </summary>
internal sealed class GroupLowering(MdxSource source, Evaluator evaluator, SelectionLowering selections)
{
    /// <summary>Null unless the term groups a list of the data by a field.</summary>
    public Selection? Entries(Term term, Variable group, Names names)
    {
        if (names.Resolve(term) is { Definition: var (defined, outer) })
        {
            return Entries(defined, group, outer);
        }

        if (term is not CallTerm { Arguments: [var list, ArrowTerm { Parameters.Count: 1 } function] } call
            || names.GlobalName(call.Callee) != Evaluator.GroupBy)
        {
            return null;
        }

        (Selection All, PathExpression Field)? Keyed(Variable item) =>
            selections.Narrow(list, item, names) is { HasWindow: false } all
            && names.With(function, _ => all.Item, source).PathOf(function.Body) is { } field && field.Root == item ? (all, field) : null;

        if (Keyed(SelectionLowering.VariableOf(function)) is not var (everything, key))
        {
            return null;
        }

        var name = Local.Key(group, owner: null);
        Selection Members(Variable item)
        {
            var (all, field) = Keyed(item)!.Value;
            return all with { Source = all.Source with { Filter = Test.Both(all.Source.Filter, new SameValueTest(field, name.Path!) { IsGroup = true }) } };
        }

        var members = Members(SelectionLowering.VariableOf(function));
        var items = new Local(frame => members.Source.Select(frame.Scope).ConvertAll(item => members.Item.Read(new Frame(item))))
        {
            Selects = true,
            Items = Members,
        };
        var groups = evaluator.InScope<JsonNode?>(term, frame => new JsonObject(
            everything.Source.Select(frame.Scope).Select(item => SameValueTest.GroupOf(key, item)).Distinct()
                .Select(each => KeyValuePair.Create(each, (JsonNode?)null))));
        return new Selection(new ItemSource(new ComputedExpression(groups), group) { IsObject = true }, Local.Entry(name, items));
    }
}
