using MdTemplates.Syntax;

namespace MdTemplates.Rendering;

/// <summary>What a render wrote for the whole template, or for one item of a loop.</summary>
internal sealed class Trace(Scope scope)
{
    private readonly NodeTable<Written> entries = new();

    public Scope Scope { get; } = scope;

    /// <summary>Where an item's text starts.</summary>
    public int Start { get; init; }

    /// <summary>The item wrote nothing that a reader could see.</summary>
    public bool IsBlank { get; set; }

    /// <summary>In the order written. A condition comes before the entries of its branch.</summary>
    public IReadOnlyList<Written> Entries => entries.Values;

    public Written? this[Node node] => entries[node];

    public Written Add(Node node, int start) => entries.Add(node, new Written(node, start));

    /// <summary>The entries here and in every loop's items, in the order written.</summary>
    public IEnumerable<Written> Flatten() => Entries.SelectMany(entry => entry.Items.SelectMany(item => item.Flatten()).Prepend(entry));
}
