using System.Text.Json.Nodes;
using MdTemplates.Files.Projects.Planning;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>Finds a mistake in a mapping's <c>keys</c>, which would leave its list with an inferred key.</summary>
internal static class KeyTypos
{
    /// <summary>Takes the targets of each mapping at fault out of the list.</summary>
    public static List<Problem> Remove(ProjectFolder folder, List<Target> targets, RunContext run)
    {
        List<Problem> found = [];
        foreach (var mapped in targets.Where(target => target.Mapping.Keys is not null).GroupBy(target => target.Mapping).ToList())
        {
            var template = run.Templates.Current(mapped.Key)!.Template;
            var samples = mapped.GroupBy(target => target.Source).SelectMany(same => DataOf(folder, same));
            var faults = mapped.Key.Keys!.Select(key => FaultIn(new SyncOptions { Keys = new[] { key }.ToDictionary() }, template, samples));
            foreach (var fault in faults.OfType<string>())
            {
                found.Add(new Problem(ProjectFolder.Settings, [ProjectMessages.BadSetting(fault, mapped.Key.Place)]));
                targets.RemoveAll(target => target.Mapping == mapped.Key);
            }
        }

        return found;
    }

    // One document that has the list is enough, but none may hide a field of the key.
    private static string? FaultIn(SyncOptions options, MarkdownTemplate template, IEnumerable<JsonNode> samples)
    {
        string? Try(SyncOptions with, JsonNode data) =>
            Problem.In(() => template.RequireKeys(with, data), "") is { File: ProjectFolder.Settings } problem ? problem.Diagnostics[0].Message : null;

        string? fault = null;
        foreach (var data in samples)
        {
            fault = Try(options, data);
            if (fault is null || Try(options with { AllowsUnknownPaths = true }, data) is not null)
            {
                break;
            }
        }

        return fault;
    }

    // A fault in the file is reported by its documents' own sync.
    private static List<JsonNode> DataOf(ProjectFolder folder, IGrouping<string, Target> targets)
    {
        List<JsonNode> data = [];
        _ = Problem.In(() => data.AddRange(targets.Select(new Source(new DataFile(folder.Read(targets.Key))).Find).OfType<JsonNode>()), targets.Key);
        return data;
    }
}
