using MdTemplates.Documents;
using MdTemplates.Syntax;

namespace MdTemplates.Components;

/// <summary>
/// The part of a component that depends on which fields its items have. The parsed template has one plain slot there,
/// so it is complete without data; <c>Variants</c> puts the columns in that slot's place.
/// </summary>
/// <param name="Item">The variable of the component's loop.</param>
/// <param name="StandIn">The path of that slot.</param>
/// <param name="Write">Makes the nodes that show some columns of an item.</param>
/// <param name="FromItems">Finds the columns of the items that are shown.</param>
internal sealed record OpenColumns(
    Variable Item,
    PathExpression StandIn,
    Func<IReadOnlyList<Column>, IEnumerable<Node>> Write,
    Func<IReadOnlyList<Scope>, IReadOnlyList<Column>> FromItems)
{
    /// <summary>The sets of columns in a document that may be this component's.</summary>
    public Func<Document, IEnumerable<IReadOnlyList<Column>>> FromDocument { get; init; } = _ => [];

    /// <summary>For a table that a page may have as bullets instead: what a bullet names if no item tells.</summary>
    public Column? BulletField { get; init; }

    /// <summary>Rewrites the text before the loop for some columns, given the line break that the component's place needs.</summary>
    public Func<string, IReadOnlyList<Column>, string, string> Head { get; init; } = (text, _, _) => text;
}
