using MdTemplates.Text;

namespace MdTemplates.Binding;

/// <summary>The items that one loop shows, in the order that the document gives them.</summary>
/// <param name="Items">In the data's direction, old and new.</param>
/// <param name="Moves">The fewest old items that must move to give that order, each with its evidence.</param>
internal sealed record Ordering(IReadOnlyList<Draft> Items, IReadOnlyDictionary<Draft, Proposal> Moves)
{
    /// <summary>The collection is an object, should it have to be created.</summary>
    public bool IsObject { get; init; }

    /// <summary>The loop shows only a window, so an item added at its end must stay next to the last one shown.</summary>
    public bool IsWindow { get; init; }

    /// <summary>The items that are not in a longest run of rising old positions; a new item's position is -1.</summary>
    public static IEnumerable<int> Moved(IReadOnlyList<int> oldPositions) =>
        Enumerable.Range(0, oldPositions.Count).Where(i => oldPositions[i] >= 0).Except(TextDiff.LongestIncreasing(oldPositions));
}
