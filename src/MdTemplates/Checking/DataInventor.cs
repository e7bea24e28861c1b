using System.Text.Json.Nodes;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Checking;

/// <summary>
/// Makes up data that takes chosen branches and loop lengths. Values get their words by their position in the page,
/// so two routes that have one shape give one text.
/// </summary>
internal sealed class DataInventor(SlotCatalog catalog, IReadOnlyDictionary<Node, int> choices)
{
    private const int MostItems = 50;
    private static readonly string[] Words = ["amber", "birch", "cedar", "delta", "ember", "fjord", "grove", "heath"];
    private static readonly JsonNode[] Arguments = ["slate", 2, new JsonArray("slate"), "2031-05-06"];

    private readonly JsonObject data = [];
    private readonly Dictionary<Scope, Place?> items = [];
    private readonly HashSet<string> decided = [];

    /// <summary>The branch that shows most, or the length that shows what is between two items.</summary>
    public static int Fullest(Node node) => node is ConditionNode condition ? Math.Max(0, condition.Branches.ToList().FindIndex(branch => !branch.Body.All(IsBlank))) : 2;

    public static bool IsBlank(Node node) => node is TextNode text && string.IsNullOrWhiteSpace(text.Text);

    public Showing Invent(IReadOnlyList<Node> nodes)
    {
        // A choice can change the branch of an earlier condition, which the second pass then builds.
        Build(nodes, new Scope(data), depth: 0);
        Build(nodes, new Scope(data), depth: 0);

        var showing = new Showing(nodes, data);
        var count = 0;
        foreach (var place in showing.Values.Select(value => value.Place).OfType<Place>())
        {
            if (place.Get(data) is null or JsonObject { Count: 0 } || IsTrue(place))
            {
                place.Set(data, Words[count % Words.Length] + (count < Words.Length ? "" : $"{count / Words.Length}"));
                count++;
            }
        }

        return new Showing(nodes, data);
    }

    private bool IsTrue(Place place) => place.Get(data) is JsonValue value && value.TryGetValue<bool>(out var flag) && flag;

    private Place? PlaceOf(Expression? expression, Scope scope) => expression is PathExpression path ? Place.Of(path, scope, items)?.In(data) : null;

    private void Build(IReadOnlyList<Node> nodes, Scope scope, int depth)
    {
        foreach (var node in nodes)
        {
            Cancellation.Check();
            switch (node)
            {
                case ConditionNode condition:
                    var isChosen = choices.TryGetValue(node, out var chosen);
                    var wanted = isChosen ? chosen : Fullest(node);
                    for (var branch = 0; branch <= wanted; branch++)
                    {
                        Force(condition.Branches[branch].Test, branch == wanted, scope, isChosen);
                    }

                    Build(condition.Branches.First(branch => branch.Test?.Holds(scope) != false).Body, scope, depth);
                    break;
                case LoopNode loop:
                    Build(loop, scope, depth);
                    break;
                case ComputedNode computed:
                    Satisfy(computed, scope);
                    break;
            }
        }
    }

    private void Build(LoopNode loop, Scope scope, int depth)
    {
        var list = PlaceOf(loop.Source.Collection, scope);
        if (loop.Source.Select(scope).Count == 0)
        {
            // Two items at every depth would grow exponentially.
            AddItems(loop.Source, scope, choices.GetValueOrDefault(loop, depth < 3 ? Fullest(loop) : 1));
        }

        foreach (var item in loop.Source.Select(scope))
        {
            items[item] = list?.ItemAt(item);
            Build(loop.Body, item, depth + 1);
        }
    }

    private void AddItems(ItemSource source, Scope scope, int count)
    {
        if (PlaceOf(source.Collection, scope) is not { Steps.Count: > 0 } list)
        {
            return;
        }

        if (list.Get(data) is not (JsonArray or JsonObject))
        {
            list.Set(data, source.IsObject ? new JsonObject() : new JsonArray());
        }

        var isObject = list.Get(data) is JsonObject;
        var first = list.Get(data) is JsonObject members ? members.Count : (list.Get(data) as JsonArray)?.Count ?? 0;
        for (var index = first; index < first + Math.Min(MostItems, source.Offset + count); index++)
        {
            var value = new JsonObject();
            var item = scope.With(source.Item, value, index, isObject ? $"key{index + 1}" : null);
            (items[item] = list.ItemAt(item)).Set(data, value);
            Force(source.Filter, holds: true, item, overrules: true);
        }
    }

    private void Force(Test? test, bool holds, Scope scope, bool overrules)
    {
        if (test is NotTest not)
        {
            Force(not.Operand, !holds, scope, overrules);
        }
        else if (test is BothTest both)
        {
            Force(both.Left, holds, scope, overrules);
            Force(holds ? both.Right : null, holds, scope, overrules);
        }
        else if (test is not null && PlaceOf(Inputs.SubjectOf(test), scope) is { } place)
        {
            var isFree = decided.Add(place.ToString()) || overrules || (holds && test is EqualsTest && place.Get(data) is null);
            if (!isFree || (test.Holds(scope) == holds && (holds || test is not TruthyTest)))
            {
                return;
            }

            if (test is AnyItemsTest any && holds)
            {
                AddItems(any.Source, scope, 2);
                return;
            }

            place.Set(data, test switch
            {
                EqualsTest equals => holds ? equals.Value?.DeepClone() : equals.Value is null ? true : null,
                SameValueTest same when holds => same.Wanted.Evaluate(scope)?.DeepClone(),
                AnyItemsTest => new JsonArray(),
                _ => holds,
            });
        }
    }

    // Computed code may refuse a missing input, or one of the wrong type.
    private void Satisfy(ComputedNode computed, Scope scope)
    {
        foreach (var argument in Arguments)
        {
            try
            {
                computed.Render(scope);
                return;
            }
            catch (TemplateException)
            {
                foreach (var path in catalog.ReadBy(computed))
                {
                    PlaceOf(path, scope)?.Set(data, argument.DeepClone());
                }
            }
        }
    }
}
