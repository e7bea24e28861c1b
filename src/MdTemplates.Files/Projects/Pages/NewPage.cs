using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.Syncing;
using MdTemplates.Typing;

namespace MdTemplates.Files.Projects.Pages;

/// <summary>Reads a page that has no data yet, with the types of its siblings.</summary>
internal static class NewPage
{
    /// <summary>The data is null when the page needs review, and the diagnostics then say why.</summary>
    public static (JsonNode? Data, IReadOnlyList<Diagnostic> Diagnostics) Read(Target target, string text, RunContext run)
    {
        var file = target.Item is null ? null : new DataFile(run.Folder.Read(target.Source));
        var collection = file is null ? null : new ItemIndex(file.Data, target.Mapping, target.Source).Collection;
        if (file is not null && collection is null)
        {
            return (null, [PageMessages.NoPlace()]);
        }

        var siblings = (collection is null ? FilesLike(target, run) : JsonText.ValuesOf(collection)).Take(NumberReading.MostSiblings).ToList();
        var template = run.Templates.Current(target.Mapping)!.In(run.Options.CultureOf(target));
        var read = template.Extract(text, new ExtractOptions { Siblings = siblings });
        if (read.Status != ResultStatus.Clean)
        {
            return (null, [PageMessages.NotRead(), .. read.Diagnostics]);
        }

        if (DataEdits.Identified(read.Data, target, collection) is not { } data)
        {
            return (null, [PageMessages.OtherId(target.Mapping.IdField, target.Item!)]);
        }

        // The data must give the page back, or the next render would lose some of it.
        var again = template.Sync(data, text, new SyncOptions { EditedBy = run.Options.EditorOf(target) });
        var vetoes = file is null ? [] : Vetoes(file, collection!, target, data);
        if (again is not { Status: ResultStatus.Clean, Changes.Count: 0 })
        {
            return (null, [PageMessages.NotRead(), .. again.Diagnostics, .. vetoes]);
        }

        return vetoes.Count == 0 ? (data, read.Diagnostics) : (null, vetoes);
    }

    private static List<Diagnostic> Vetoes(DataFile file, JsonNode collection, Target target, JsonNode data)
    {
        var step = collection is JsonArray items ? new PathStep(items.Count) : new PathStep(target.Item!);
        var addition = new Change(ChangeKind.Added, step.AppendTo(JsonSteps.Spell(JsonSteps.To(collection))), Messages.Evidence.Exact) { NewValue = data };
        return file.Guarding(new SyncOptions()).Veto!(addition) is { } reason ? [Messages.DocumentMessages.Held(addition, reason)] : [];
    }

    // A file that cannot be read is reported by its own sync.
    private static IEnumerable<JsonNode?> FilesLike(Target target, RunContext run)
    {
        foreach (var name in run.Plan.Sources[target.Mapping])
        {
            JsonNode? data = null;
            if (Problem.In(() => data = new DataFile(run.Folder.Read(name)).Data, name) is null)
            {
                yield return data;
            }
        }
    }
}
