using System.Collections.Concurrent;
using System.Text.Json.Nodes;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>What a watch's renders changed in each document since it was last edited. An editor that missed them saves their reverse.</summary>
internal sealed class RenderMemory
{
    private readonly ConcurrentDictionary<string, (HashSet<Fact> Lost, HashSet<Fact> Gained)> renders = [];

    public void Note(string document, JsonNode before, JsonNode after)
    {
        var (old, now) = (Fact.In(before), Fact.In(after));
        var (lost, gained) = renders.GetOrAdd(document, _ => ([], []));
        lost.UnionWith(old.Except(now));
        gained.UnionWith(now.Except(old));
    }

    public void Forget(string document) => renders.TryRemove(document, out _);

    /// <summary>Whether the edits bring back a value that a render took away, or drop one that it brought with nothing in its place.</summary>
    public bool IsUndone(string document, JsonNode current, JsonNode edited)
    {
        if (!renders.TryGetValue(document, out var render))
        {
            return false;
        }

        var (old, now) = (Fact.In(current), Fact.In(edited));
        var written = now.Except(old).ToList();
        var places = written.Select(fact => (fact.Field, fact.Path)).ToHashSet();
        return render.Lost.Overlaps(written) || render.Gained.Overlaps(old.Except(now).Where(fact => !places.Contains((fact.Field, fact.Path))));
    }
}
