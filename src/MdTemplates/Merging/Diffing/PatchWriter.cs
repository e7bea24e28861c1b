using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Merging.Diffing;

/// <summary>Writes the difference between two trees as an RFC 6902 patch. Each operation follows a test of what it relies on.</summary>
internal sealed class PatchWriter
{
    private readonly JsonArray operations = [];

    public JsonArray Write(JsonNode? original, JsonNode? changed)
    {
        Write("", original, changed, isTested: false);
        return operations;
    }

    private static string Pointer(string parent, string name) => $"{parent}/{name.Replace("~", "~0").Replace("/", "~1")}";

    private void Add(string op, string path, JsonNode? value) =>
        operations.Add((JsonNode)new JsonObject { ["op"] = op, ["path"] = path, ["value"] = value?.DeepClone() });

    private void Test(string path, JsonNode? value, bool isTested)
    {
        if (!isTested)
        {
            Add("test", path, value);
        }
    }

    private void Remove(string path, JsonNode? value, bool isTested)
    {
        Test(path, value, isTested);
        operations.Add((JsonNode)new JsonObject { ["op"] = "remove", ["path"] = path });
    }

    private void Write(string path, JsonNode? before, JsonNode? after, bool isTested)
    {
        if (JsonNode.DeepEquals(before, after))
        {
            return;
        }

        switch (before, after)
        {
            case (JsonObject oldMembers, JsonObject members):
                WriteMembers(path, oldMembers, members, isTested);
                break;
            case (JsonArray oldItems, JsonArray items):
                WriteItems(path, oldItems, items, isTested);
                break;
            default:
                Test(path, before, isTested);
                Add("replace", path, after);
                break;
        }
    }

    // A patch cannot test that a member is absent, and "add" would overwrite it, so the whole object is tested instead.
    private void WriteMembers(string path, JsonObject before, JsonObject after, bool isTested)
    {
        if (after.Any(member => !before.ContainsKey(member.Key)))
        {
            Test(path, before, isTested);
            isTested = true;
        }

        foreach (var (name, value) in before.Where(member => !after.ContainsKey(member.Key)))
        {
            Remove(Pointer(path, name), value, isTested);
        }

        foreach (var (name, value) in after)
        {
            if (before.TryGetPropertyValue(name, out var old))
            {
                Write(Pointer(path, name), old, value, isTested);
            }
            else
            {
                Add("add", Pointer(path, name), value);
            }
        }
    }

    // Items are edited and removed at their old indexes; then each new or moved one goes after the item before it.
    private void WriteItems(string path, JsonArray before, JsonArray after, bool isTested)
    {
        var diff = new ListDiff(before, after);
        var kept = Enumerable.Range(0, after.Count).Where(index => diff.Partners[index] >= 0);
        foreach (var index in kept.Where(index => !JsonNode.DeepEquals(before[diff.Partners[index]], after[index])))
        {
            var (item, old) = ($"{path}/{diff.Partners[index]}", before[diff.Partners[index]]);

            // Another item may have come to stand at this index, with the same value in the edited field.
            var id = old is JsonObject members ? Array.Find(JsonText.IdNames, name => members[name] is JsonValue) : null;
            Test(id is null ? item : Pointer(item, id), id is null ? old : old![id], isTested);
            Write(item, old, after[index], isTested || id is null);
        }

        foreach (var old in Enumerable.Reverse(diff.Removed))
        {
            Remove($"{path}/{old}", before[old], isTested);
        }

        WriteOrder(path, diff, before.Count, after, isTested);
    }

    private void WriteOrder(string path, ListDiff diff, int oldCount, JsonArray after, bool isTested)
    {
        var positions = new PatchPositions(oldCount);
        foreach (var old in diff.Partners.Where(old => old >= 0))
        {
            positions.Add(old, 1);
        }

        var lastUnmoved = PatchPositions.Front;
        for (var index = 0; index < after.Count; index++)
        {
            var old = diff.Partners[index];
            if (old < 0)
            {
                Add("add", $"{path}/{positions.Through(lastUnmoved)}", after[index]);
                positions.Add(lastUnmoved, 1);
            }
            else if (diff.Moved.Contains(index))
            {
                positions.Add(old, -1);
                var (from, to) = ($"{path}/{positions.Through(old)}", $"{path}/{positions.Through(lastUnmoved)}");
                Test(from, after[index], isTested);
                operations.Add((JsonNode)new JsonObject { ["op"] = "move", ["from"] = from, ["path"] = to });
                positions.Add(lastUnmoved, 1);
            }
            else
            {
                lastUnmoved = old;
            }
        }
    }
}
