using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Merging.Diffing;

/// <summary>Compares two lists item by item.</summary>
internal static class EntityDiff
{
    /// <summary>The removals, then the rest in the new list's order.</summary>
    public static IEnumerable<EntityChange> Between(JsonArray before, JsonArray after)
    {
        EntityChange Change(ChangeKind kind, int? old, int? index)
        {
            var (oldValue, newValue) = (old is null ? null : before[old.Value]?.DeepClone(), index is null ? null : after[index.Value]?.DeepClone());
            return new EntityChange(kind, JsonText.IdOf(newValue) ?? JsonText.IdOf(oldValue))
            {
                OldIndex = old,
                NewIndex = index,
                OldValue = oldValue,
                NewValue = newValue,
            };
        }

        var diff = new ListDiff(before, after);
        foreach (var old in diff.Removed)
        {
            yield return Change(ChangeKind.Removed, old, null);
        }

        for (var index = 0; index < after.Count; index++)
        {
            var old = diff.Partners[index];
            if (old < 0 || !JsonNode.DeepEquals(before[old], after[index]))
            {
                yield return old < 0 ? Change(ChangeKind.Added, null, index) : Change(ChangeKind.Modified, old, index);
            }

            if (diff.Moved.Contains(index))
            {
                yield return Change(ChangeKind.Moved, old, index);
            }
        }
    }
}
