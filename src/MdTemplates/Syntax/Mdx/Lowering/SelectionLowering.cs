using System.Text.Json.Nodes;
using MdTemplates.Syntax.Mdx.Evaluation;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Lowering;

/// <summary>Lowers a list expression, with its filters, order, windows and reversals, to the items of a loop.</summary>
internal sealed class SelectionLowering(MdxSource source, Evaluator evaluator, TestLowering tests, PlaceLowering places)
{
    private const string ItemName = "item";

    public PlaceLowering Places => places;

    public static Variable VariableOf(ArrowTerm? function) => new(function?.Parameters is [NameTerm name, ..] ? name.Name : ItemName);

    /// <summary>The items. None can be added or removed unless they are a part of a list or an object of the data.</summary>
    public Selection Lower(Term list, Variable item, Names names) => Narrow(list, item, names) ?? Computed(list, item, names);

    /// <summary>The items, if they are a part of a list or an object of the data.</summary>
    public ItemSource? OfData(Term list, Names names) => Narrow(list, VariableOf(null), names)?.Source;

    /// <summary>The items of the data that pass the function given to a method such as <c>some</c>.</summary>
    public ItemSource? Filtered(CallTerm call, Names names) =>
        call.Receiver is { } list && Narrow(list, VariableOf(null), names) is { } all ? Filter(all, call.Arguments, names)?.Source : null;

    public Selection Computed(Term list, Variable item, Names names) =>
        new(new ItemSource(new ComputedExpression(evaluator.Compile<JsonNode?>(list, names, JsValue.AsNode)), item), Local.Of(new PathExpression(item, [])));

    private PathExpression? CollectionPath(Term term, Names names) => term switch
    {
        BinaryTerm { Operator: "??" or "||", Right: ListTerm { Items: [] } or ObjectTerm { Members: [] } } fallback => CollectionPath(fallback.Left, names),
        ListTerm { Items: [SpreadTerm copy] } => CollectionPath(copy.Operand, names),
        _ => places.PathOf(term, names),
    };

    private static int? Count(Term term) => term is LiteralTerm { Value: double count and >= 0 and <= int.MaxValue / 256 } ? (int)count : null;

    private static Selection? Slice(Selection all, IReadOnlyList<Term> bounds)
    {
        if (bounds is [])
        {
            return all;
        }

        // A window is cut before the reversal, so one that is cut after it cannot be told.
        if (all.Source.IsReversed || bounds.Count > 2 || bounds.Any(bound => Count(bound) is null))
        {
            return null;
        }

        var start = Count(bounds[0]) ?? 0;
        var end = new[] { bounds.Count > 1 ? Count(bounds[1]) : null, all.Source.Limit }.Min();
        return all with { Source = all.Source with { Offset = all.Source.Offset + start, Limit = end < start ? 0 : end - start } };
    }

    /// <summary>The items, with the given variable, if they are a part of a list or an object of the data.</summary>
    public Selection? Narrow(Term term, Variable item, Names names)
    {
        if (CollectionPath(term, names) is { } list)
        {
            return new Selection(new ItemSource(list, item), Local.Of(new PathExpression(item, [])));
        }

        switch (names.Resolve(term))
        {
            case { Argument: { } given }:
                return given.Items(item);
            case { Items: { } group }:
                return group(item);
            case { Definition: var (defined, outer) }:
                return Narrow(defined, item, outer);
        }

        if (term is ListTerm { Items: [SpreadTerm copy] })
        {
            return Narrow(copy.Operand, item, names) is { Source.IsObject: false } copied ? copied : null;
        }

        if (term is not CallTerm { Receiver: { } receiver } call)
        {
            return null;
        }

        if (names.GlobalName(call.Callee) == "Object.entries" && call.Arguments is [var grouped]
            && new GroupLowering(source, evaluator, this).Entries(grouped, item, names) is { } groups)
        {
            return groups;
        }

        if (names.GlobalName(call.Callee) is "Object.entries" or "Object.keys" or "Object.values")
        {
            return call.Arguments is [var argument] && CollectionPath(argument, names) is { } owner
                ? new Selection(
                    new ItemSource(owner, item) { IsObject = true },
                    call.Method switch
                    {
                        "entries" => Local.Entry(Local.Key(item, owner), Local.Value(item)),
                        "keys" => Local.Key(item, owner),
                        _ => Local.Value(item),
                    })
                : null;
        }

        return call.Method is "filter" or "slice" or "reverse" or "toReversed" or "sort" or "toSorted" && Narrow(receiver, item, names) is { } all
            ? call.Method switch
            {
                "filter" => Filter(all, call.Arguments, names),
                "slice" => Slice(all, call.Arguments),
                "sort" or "toSorted" => Sort(all, call, names),
                _ => all with { Source = all.Source with { IsReversed = !all.Source.IsReversed } },
            }
            : null;
    }

    private Selection? Sort(Selection all, CallTerm call, Names names)
    {
        if (all is { HasWindow: true } or { Source.IsReversed: true } or { Source.Order: not null })
        {
            return null;
        }

        var compare = call.Arguments.Count == 0 ? null : evaluator.CompileCallback(call, call.Method!, names);
        var sorter = evaluator.InScope<Func<List<Scope>, List<Scope>>>(call, frame =>
            items => ListMethods.SortBy(items, item => all.Item.Read(new Frame(item)), compare?.Invoke(frame) as Func<object?[], object?>));
        return all with { Source = all.Source with { Order = (items, scope) => evaluator.InScope(call, _ => sorter(scope)(items))(scope) } };
    }

    private Selection? Filter(Selection all, IReadOnlyList<Term> arguments, Names names)
    {
        var test = arguments switch
        {
            _ when all.HasWindow => null,
            [ArrowTerm { Parameters.Count: <= 1 } function] => tests.Lower(function.Body, names.With(function, _ => all.Item, source)),
            [var name] when names.GlobalName(name) == "Boolean" && all.Item.Path is { } path => new TruthyTest(path, BlankIsFalse: true),
            _ => null,
        };
        return test is null ? null : all with { Source = all.Source with { Filter = Test.Both(all.Source.Filter, test) } };
    }
}
