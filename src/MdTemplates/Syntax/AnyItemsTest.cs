namespace MdTemplates.Syntax;

/// <summary>A list has something to show. Reading it as false empties the loops over that list in the branch that went.</summary>
/// <param name="Source">The list, with the filter of the loop that it guards.</param>
/// <param name="Otherwise">Decides for a value that is no list, such as a text whose length is asked.</param>
internal sealed record AnyItemsTest(ItemSource Source, Test? Otherwise = null) : Test
{
    public override bool Holds(Scope scope) =>
        Otherwise is not null && Source.Collection.Evaluate(scope) is not System.Text.Json.Nodes.JsonArray
            ? Otherwise.Holds(scope)
            : Source.Select(scope).Count > 0;
}
