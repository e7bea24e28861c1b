using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Messages;

namespace MdTemplates.Merging;

/// <summary>
/// Passes through a collection whose edits all lie inside its members, and decides nothing itself. Each member stays
/// where it was, which is what a placement and a lineage assume unless they are told otherwise.
/// </summary>
internal static class MemberApplier
{
    /// <summary>Whether no member comes, goes, moves, is renamed or is in question.</summary>
    public static bool Suffices(Draft collection)
    {
        for (var i = 0; i < collection.Children.Count; i++)
        {
            if (collection.Children[i] is { HasEdits: true } and not { Exists: true, Addition: null, Removal: null, Renaming: null, Question: null })
            {
                return false;
            }
        }

        return collection.Orderings is null;
    }

    /// <summary>A copy of the draft's original with its members edited.</summary>
    public static JsonNode Apply(Applier applier, Draft collection, string path, Evidence identity)
    {
        var (original, members) = (collection.Original!, collection.Original as JsonObject);
        var values = new JsonNode?[members?.Count ?? original.AsArray().Count];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = original[i];
        }

        for (var i = 0; i < collection.Children.Count; i++)
        {
            if (collection.Children[i] is { HasEdits: true, Step: var step } child)
            {
                var index = members?.IndexOf(step.Name!) ?? step.Index;
                values[index] = applier.Apply(child, new Current(values[index], Exists: true, step.AppendTo(path)), identity).Value;
            }
        }

        for (var i = 0; i < values.Length; i++)
        {
            values[i] = Entry.Detached(values[i]);
        }

        return members is null ? new JsonArray(values) : WithValues(members, values);
    }

    private static JsonObject WithValues(JsonObject members, JsonNode?[] values)
    {
        var result = new JsonObject();
        for (var i = 0; i < values.Length; i++)
        {
            result.Add(members.GetAt(i).Key, values[i]);
        }

        return result;
    }
}
