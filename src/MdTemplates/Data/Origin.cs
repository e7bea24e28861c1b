using System.Text.Json.Nodes;

namespace MdTemplates.Data;

/// <summary>A place in the data: a member or an item, which may be null or absent.</summary>
/// <param name="Owner">The data's own object or list, and not a copy.</param>
/// <param name="Step">The way from it.</param>
internal readonly record struct Origin(JsonNode Owner, PathStep Step)
{
    public JsonNode? Value => Step.TryGet(Owner, out var value) ? value : null;
}
