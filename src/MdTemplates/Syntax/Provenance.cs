using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Syntax;

/// <summary>
/// Where the values of one render came from. Both languages hand a value on as the same .NET object, through any alias, sort or
/// function, so its identity leads back to its node. Null and the empty text have none, and are found by their owners.
/// </summary>
internal sealed class Provenance(JsonNode? data)
{
    /// <summary>A search reads a whole list, and what decided it comes last.</summary>
    private const int MostInputs = 256;

    private readonly Dictionary<object, JsonNode> sources = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<object, JsonNode[]> derived = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(JsonNode Owner, PathStep Step), Origin> borrowed = [];
    private readonly Dictionary<JsonNode, Dictionary<JsonNode, PathStep>> steps = [];
    private readonly List<JsonNode> reads = [];

    public JsonNode? Data => data;

    /// <summary>Whether it keeps the scalars that are read, as only a sync needs it to.</summary>
    public bool IsListening { get; init; }

    /// <summary>Counts the reads so far, for <see cref="ReadSince"/>.</summary>
    public int Mark => reads.Count;

    public bool HasFollowedReference { get; set; }

    /// <summary>The <c>$ref</c>s that named nothing in the data.</summary>
    public HashSet<string> Unresolved { get; } = [];

    /// <summary>Notes that a language's value, or a copy, stands for a node.</summary>
    public void Note(object? value, JsonNode? node)
    {
        if (value is not (null or "") && node is not null && !ReferenceEquals(value, node))
        {
            sources[value] = node;
        }
    }

    /// <summary>Notes that a member of an object which the render made stands for a place in the data.</summary>
    public void Lend(JsonObject made, string name, Origin origin)
    {
        borrowed[(made, new PathStep(name))] = origin;
        Note(made[name], origin.Value);
    }

    /// <summary>Whether it is an entry of <c>leaves</c>, which stands for one place.</summary>
    public bool Lends(JsonNode? entry) => entry is JsonObject && borrowed.ContainsKey((Source(entry), new PathStep(Variable.EntryValue)));

    /// <summary>Notes that a value is used: a scalar of the data, or a text that was made of some.</summary>
    public void Read(object? value)
    {
        if (!IsListening || value is null)
        {
            return;
        }

        if (sources.GetValueOrDefault(value) is JsonValue node)
        {
            reads.Add(node);
        }
        else if (derived.TryGetValue(value, out var inputs))
        {
            reads.AddRange(inputs);
        }
    }

    /// <summary>Remembers what a new text was made of, for when it is read through a name.</summary>
    public void Derive(object? value, int mark)
    {
        if (value is string { Length: > 0 } && reads.Count > mark && !sources.ContainsKey(value))
        {
            derived[value] = ReadSince(mark);
        }
    }

    public JsonNode[] ReadSince(int mark) => mark >= reads.Count ? [] : [.. reads.Skip(Math.Max(mark, reads.Count - MostInputs)).Distinct()];

    public void Forget(int mark) => reads.RemoveRange(Math.Min(mark, reads.Count), Math.Max(0, reads.Count - mark));

    /// <summary>Forgets the last reads, as far as they made this value.</summary>
    public void Unread(object? value)
    {
        JsonNode?[] inputs = value is null ? [] : derived.GetValueOrDefault(value) ?? [NodeOf(value)!];
        Forget(reads.FindLastIndex(read => !inputs.Contains(read)) + 1);
    }

    /// <summary>The node that a value is or stands for, which may be one that the render made.</summary>
    public JsonNode? NodeOf(object? value) => value as JsonNode ?? (value is null ? null : sources.GetValueOrDefault(value));

    /// <summary>The data's own node for a value or a copy; null for anything else.</summary>
    public JsonNode? InData(object? value)
    {
        var node = NodeOf(value) is { } known ? Source(known) : null;
        var top = node;
        while (top is not null && top != data)
        {
            top = top.Parent;
        }

        return top is null ? null : node;
    }

    public Origin? Of(object? value) => InData(value) is { } node && node != data ? new Origin(node.Parent!, StepOf(node)) : null;

    public Origin? Of(JsonNode? owner, PathStep step)
    {
        if (owner is null or JsonValue)
        {
            return null;
        }

        if (InData(owner) is { } own)
        {
            return own is JsonObject == step.Name is not null ? new Origin(own, step.In(own)) : null;
        }

        return borrowed.TryGetValue((Source(owner), step), out var origin) ? origin : step.TryGet(owner, out var child) ? Of(child) : null;
    }

    /// <summary>The way from the data's root.</summary>
    public List<PathStep> StepsTo(Origin origin)
    {
        List<PathStep> way = [origin.Step];
        for (var node = origin.Owner; node != data; node = node.Parent!)
        {
            way.Add(StepOf(node));
        }

        way.Reverse();
        return way;
    }

    // A node finds its own index by a search, which would make a long list quadratic.
    private PathStep StepOf(JsonNode node)
    {
        if (!steps.TryGetValue(node.Parent!, out var known))
        {
            var children = JsonSteps.Children(node.Parent).Where(child => child.Value is not null);
            steps[node.Parent!] = known = children.ToDictionary(child => child.Value!, child => child.Step);
        }

        return known[node];
    }

    // What the node was before any copying, also as a part of something that was copied.
    private JsonNode Source(JsonNode node)
    {
        if (sources.TryGetValue(node, out var source))
        {
            return Source(source);
        }

        var parent = node == data || node.Parent is null ? node.Parent : Source(node.Parent);
        return parent != node.Parent && StepOf(node).TryGet(parent, out var twin) && twin is not null ? Source(twin) : node;
    }
}
