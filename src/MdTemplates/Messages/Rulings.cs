using System.Text.Json.Nodes;

namespace MdTemplates.Messages;

/// <summary>A review's decisions in the terms of a sync.</summary>
internal sealed class Rulings
{
    /// <summary>By the id of the change.</summary>
    public Dictionary<string, Ruling> Changes { get; private init; } = [];

    /// <summary>By path, what was decided of the own edits of fields, for text that is moved into them.</summary>
    public Dictionary<string, Ruling> Fields { get; } = [];

    public List<string> SameItems { get; } = [];

    public List<string> NewItems { get; } = [];

    /// <summary>Where the header cells start whose new names are accepted.</summary>
    public HashSet<int> Columns { get; } = [];

    /// <summary>Stray texts, each with the path of the field that gets it.</summary>
    public List<(SourceSpan Span, string Path)> Moves { get; } = [];

    /// <summary>Those that also hold for another text, as they name no place in this one.</summary>
    public Rulings OfChanges() => new() { Changes = Changes };

    public SyncOptions In(SyncOptions options) =>
        options with { Rulings = this, SameItems = [.. options.SameItems.Union(SameItems)], NewItems = [.. options.NewItems.Union(NewItems)] };

    /// <param name="Takes">False drops the change.</param>
    /// <param name="Value">What is stored in place of the page's value, if anything.</param>
    /// <param name="Misfit">Why that value is held.</param>
    /// <param name="OverrulesSchema">The reviewer saw that the change breaks the schema.</param>
    internal sealed record Ruling(bool Takes, JsonNode? Value = null, Evidence? Misfit = null, bool OverrulesSchema = false);
}
