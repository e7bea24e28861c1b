using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Syntax;

namespace MdTemplates.Checking;

/// <summary>One place in some data, reached from its root.</summary>
internal sealed class Place(IReadOnlyList<PathStep> steps)
{
    public IReadOnlyList<PathStep> Steps { get; } = steps;

    /// <summary>Where a path leads in a scope; null for an entry's key and inside a computed list.</summary>
    public static Place? Of(PathExpression path, Scope scope, IReadOnlyDictionary<Scope, Place?> items)
    {
        var start = scope.Of(path.Root);
        if (start.Parent is null)
        {
            return new Place(path.Steps);
        }

        var isEntry = start.Key is not null || path.IsOfEntry;
        return items.GetValueOrDefault(start) is not { } item || (isEntry && path.Steps is not [{ Name: Variable.EntryValue }, ..])
            ? null
            : new Place([.. item.Steps, .. path.Steps.Skip(isEntry ? 1 : 0)]);
    }

    public Place Child(PathStep step) => new([.. Steps, step]);

    public Place ItemAt(Scope item) => Child(item.Key is null ? new PathStep(item.Index) : new PathStep(item.Key));

    /// <summary>Without a prefix that only names the data itself.</summary>
    public Place In(JsonNode data) => new PathExpression(null, Steps).HasAliasFor(data) ? new Place([.. Steps.Skip(1)]) : this;

    public JsonNode? Get(JsonNode? data) => JsonSteps.Find(data, Steps);

    /// <summary>Makes the objects and lists on the way, in place of whatever else is there. The root itself cannot be set.</summary>
    public void Set(JsonNode data, JsonNode? value)
    {
        JsonNode? parent = data;
        for (var i = 0; i < Steps.Count; i++)
        {
            Steps[i].TryGet(parent, out var existing);
            var child = i == Steps.Count - 1 ? value
                : Steps[i + 1].Name is null ? existing as JsonArray ?? []
                : existing as JsonObject ?? [];
            if (child is null || child != existing)
            {
                Put(parent, Steps[i], child);
            }

            parent = child;
        }
    }

    public override string ToString() => JsonSteps.Spell(Steps);

    private static void Put(JsonNode? parent, PathStep step, JsonNode? value)
    {
        // A list is not padded further than this for an index written in the template.
        const int HighestIndex = 10_000;
        if (parent is JsonObject members && step.Name is not null)
        {
            members[step.Name] = value;
        }
        else if (parent is JsonArray items && step.Name is null && step.Index >= 0 && step.Index < Math.Max(items.Count, HighestIndex))
        {
            while (items.Count <= step.Index)
            {
                items.Add(null);
            }

            items[step.Index] = value;
        }
    }
}
