using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files.Formats;
using MdTemplates.Text;

namespace MdTemplates.Files.Projects.State;

/// <summary>
/// The stored difference between two trees. Unlike a JSON patch it keeps the order of keys, which a page shows,
/// and holds only the changed part of a long text.
/// </summary>
internal static class Delta
{
    private const int LongText = 200;

    public static JsonArray Between(JsonNode from, JsonNode to)
    {
        JsonArray steps = [];
        Compare(from, to, [], steps);
        return steps;
    }

    /// <summary>Null if the delta is malformed or was made from other data.</summary>
    public static JsonNode? Apply(JsonNode from, JsonNode? delta)
    {
        try
        {
            var holder = new JsonArray(from.DeepClone());
            foreach (var step in delta!.AsArray())
            {
                Take(holder, step!.AsObject());
            }

            return holder[0]?.DeepClone();
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or FormatException or NullReferenceException)
        {
            return null;
        }
    }

    // A path counts the members of an object as it does the items of a list.
    private static void Compare(JsonNode? from, JsonNode? to, int[] path, JsonArray steps)
    {
        void Add(params (string Key, JsonNode? Value)[] members) => steps.Add((JsonNode)new JsonObject(
            members.Prepend((Key: "at", Value: string.Join('/', path))).Select(member => KeyValuePair.Create(member.Key, member.Value))));

        if (EntryMap.IsSame(from, to))
        {
            return;
        }

        if (JsonText.IsString(from, out var old) && JsonText.IsString(to, out var text) && text.Length > LongText)
        {
            var hunk = WholeCharacters(new Hunk(0, old.Length, 0, text.Length).Trimmed(old, text), old);
            Add(("from", hunk.OldStart), ("drop", hunk.OldEnd - hunk.OldStart), ("put", text[hunk.NewStart..hunk.NewEnd]));
        }
        else if ((from, to) is (JsonArray, JsonArray) or (JsonObject, JsonObject))
        {
            var (olds, news) = (JsonSteps.Children(from).ToList(), JsonSteps.Children(to).ToList());
            if (olds.Select(child => child.Step).SequenceEqual(news.Select(child => child.Step)))
            {
                for (var i = 0; i < olds.Count; i++)
                {
                    Compare(olds[i].Value, news[i].Value, [.. path, i], steps);
                }

                return;
            }

            var head = SameAtStart(olds, news);
            var tail = SameAtStart(olds.Skip(head).Reverse(), news.Skip(head).Reverse());
            var added = news[head..^tail];
            Add(("from", head), ("drop", olds.Count - head - tail), ("put", to is JsonArray
                ? new JsonArray([.. added.Select(child => child.Value?.DeepClone())])
                : new JsonObject(added.Select(child => KeyValuePair.Create(child.Step.Name!, child.Value?.DeepClone())))));
        }
        else
        {
            Add(("is", to?.DeepClone()));
        }
    }

    private static int SameAtStart(IEnumerable<(PathStep Step, JsonNode? Value)> olds, IEnumerable<(PathStep Step, JsonNode? Value)> news) =>
        olds.Zip(news).TakeWhile(pair => pair.First.Step.Name == pair.Second.Step.Name && EntryMap.IsSame(pair.First.Value, pair.Second.Value)).Count();

    private static Hunk WholeCharacters(Hunk hunk, string old)
    {
        var before = hunk.OldStart > 0 && char.IsHighSurrogate(old[hunk.OldStart - 1]) ? 1 : 0;
        var after = hunk.OldEnd < old.Length && char.IsLowSurrogate(old[hunk.OldEnd]) ? 1 : 0;
        return new Hunk(hunk.OldStart - before, hunk.OldEnd + after, hunk.NewStart - before, hunk.NewEnd + after);
    }

    private static void Take(JsonArray holder, JsonObject step)
    {
        int[] path = [0, .. ((string)step["at"]!).Split('/', StringSplitOptions.RemoveEmptyEntries).Select(int.Parse)];
        var parent = path[..^1].Aggregate((JsonNode)holder, (node, index) => node[index]!);
        if (step.TryGetPropertyValue("is", out var value))
        {
            parent[path[^1]] = value?.DeepClone();
            return;
        }

        var (start, count) = ((int)step["from"]!, (int)step["drop"]!);
        var (target, put) = (parent[path[^1]]!, step["put"]!);
        if (JsonText.IsString(target, out var text))
        {
            parent[path[^1]] = text.Remove(start, count).Insert(start, (string)put!);
            return;
        }

        List<(PathStep Step, JsonNode? Value)> old = [.. JsonSteps.Children(target)];
        var children = old[..start].Concat(JsonSteps.Children(put)).Concat(old[(start + count)..]);
        parent[path[^1]] = target is JsonArray
            ? new JsonArray([.. children.Select(child => child.Value?.DeepClone())])
            : new JsonObject(children.Select(child => KeyValuePair.Create(child.Step.Name!, child.Value?.DeepClone())));
    }
}
