using System.Text.Json.Nodes;
using MdTemplates.Files.Formats;
using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.State;
using Known = (string Origin, System.Collections.Generic.HashSet<MdTemplates.Files.Projects.Syncing.Fact> Facts);

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>
/// Notices that a file's name or an item's id has passed to other data, which must not get the edits of the old data's document.
/// The project's other data is read only once a document and its data have both changed.
/// </summary>
internal sealed class Whereabouts(ProjectFolder folder, Plan plan, RecordStore records)
{
    /// <summary>Data that shares less is not the same data under another name.</summary>
    private const double LeastLikeness = 0.5;

    /// <summary>Ordinary edits between two syncs leave more of the fields than this.</summary>
    private const double LeastFieldsLeft = 1.0 / 3;

    private readonly Lazy<ILookup<Fact, Known>> today = new(() => ByFact(ReadData(folder, plan)));
    private readonly Lazy<ILookup<Fact, Known>> vanished = new(() => ByFact(ReadOrphans(records, plan)));

    public Diagnostic? Doubt(Target target, JsonNode recorded, JsonNode current)
    {
        if (EntryMap.IsSame(recorded, current))
        {
            return null;
        }

        var (before, now) = (FactsOf(target, recorded), FactsOf(target, current));
        if (Closer(today, before, now, target) is { } home)
        {
            return ProjectMessages.MovedAway(target.Origin, home);
        }

        if (Closer(vanished, now, before, target) is { } former)
        {
            return ProjectMessages.MovedIn(target.Origin, former);
        }

        var fields = before.GroupBy(fact => fact.Field).ToList();
        var left = fields.Count(field => field.Any(now.Contains));
        return fields.Count > 1 && left < fields.Count * LeastFieldsLeft ? ProjectMessages.Replaced(target.Origin) : null;
    }

    // Only data that has one of the values which the rival lacks can be the better match.
    private static string? Closer(Lazy<ILookup<Fact, Known>> others, HashSet<Fact> sought, HashSet<Fact> rival, Target target)
    {
        var toBeat = Likeness(sought, rival);
        return sought.Except(rival).SelectMany(fact => others.Value[fact]).Where(other => other.Origin != target.Origin).Distinct()
            .Select(other => (other.Origin, Likeness: Likeness(sought, other.Facts)))
            .Where(other => other.Likeness > toBeat && other.Likeness >= LeastLikeness)
            .OrderByDescending(other => other.Likeness).Select(other => other.Origin).FirstOrDefault();
    }

    private static double Likeness(HashSet<Fact> first, HashSet<Fact> second) => 2.0 * first.Count(second.Contains) / (first.Count + second.Count);

    private static HashSet<Fact> FactsOf(Target target, JsonNode data) => Fact.In(data, without: target.Item is null ? null : target.Mapping.IdField);

    private static ILookup<Fact, Known> ByFact(List<Known> all) =>
        all.SelectMany(known => known.Facts.Select(fact => (Fact: fact, Known: known))).ToLookup(each => each.Fact, each => each.Known);

    // A file that cannot be read is reported by its own step of the run.
    private static List<Known> ReadData(ProjectFolder folder, Plan plan)
    {
        List<Known> all = [];
        foreach (var file in plan.All.GroupBy(target => target.Source))
        {
            _ = Problem.In(() => all.AddRange(ReadFile(new Source(new DataFile(folder.Read(file.Key))), file)), file.Key);
        }

        return all;
    }

    private static IEnumerable<Known> ReadFile(Source source, IEnumerable<Target> targets) =>
        targets.Where(target => source.Find(target) is not null).Select(target => (target.Origin, FactsOf(target, source.Find(target)!)));

    private static List<Known> ReadOrphans(RecordStore records, Plan plan)
    {
        List<Known> all = [];
        foreach (var name in records.Besides(plan.All.Select(target => target.Name)))
        {
            _ = Problem.In(() => all.AddRange(records.Read(name).Select(record => (record.Origin, Fact.In(record.Settled)))), name);
        }

        return all;
    }
}
