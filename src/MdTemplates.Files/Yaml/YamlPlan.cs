using System.Text.Json.Nodes;
using MdTemplates.Files.Formats;

namespace MdTemplates.Files.Yaml;

/// <summary>One entry of a collection as it is to be written.</summary>
/// <param name="Old">The index of the entry that it is now, or -1.</param>
/// <param name="Name">Its key; null in a sequence.</param>
/// <param name="Before">Its value now.</param>
/// <param name="After">Its value to be.</param>
internal readonly record struct YamlPlan(int Old, string? Name, JsonNode? Before, JsonNode? After)
{
    /// <summary>The entries to write, in order. Both values are lists, or both objects.</summary>
    public static List<YamlPlan> Of(YamlSyntax collection, JsonNode before, JsonNode after)
    {
        if (after is JsonArray items)
        {
            return [.. EntryMap.Between(before, after).Select((old, index) => new YamlPlan(old, null, old < 0 ? null : before[old], items[index]))];
        }

        // A member that came through "<<" has no entry of its own, and gets one only when it changes.
        var written = collection.Entries.Select((entry, index) => (entry, index)).Where(each => !each.entry.IsMerge).ToDictionary(each => each.entry.Name!, each => each.index);
        var (olds, news) = (before.AsObject().ToList(), after.AsObject().ToList());
        var plan = EntryMap.Between(before, after).Zip(news)
            .Where(pair => pair.First < 0 || written.ContainsKey(olds[pair.First].Key) || olds[pair.First].Key != pair.Second.Key || !EntryMap.IsSame(olds[pair.First].Value, pair.Second.Value))
            .Select(pair => pair.First < 0
                ? new YamlPlan(-1, pair.Second.Key, null, pair.Second.Value)
                : new YamlPlan(written.GetValueOrDefault(olds[pair.First].Key, -1), pair.Second.Key, olds[pair.First].Value, pair.Second.Value))
            .ToList();
        if (written.Count == collection.Entries.Count)
        {
            return plan;
        }

        // With a merge the data's order is not the file's, so the file's stays.
        var merges = Enumerable.Range(0, collection.Entries.Count).Except(written.Values).Select(index => new YamlPlan(index, collection.Entries[index].Name, null, null));
        return [.. plan.Concat(merges).OrderBy(planned => (uint)planned.Old)];
    }
}
