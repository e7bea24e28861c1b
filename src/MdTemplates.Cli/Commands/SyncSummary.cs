using System.Text.Json.Nodes;
using MdTemplates.Cli.Files;
using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Commands;

/// <summary>The last lines of <c>mdt sync</c>: the verdict, what was saved, and the command that takes the held changes.</summary>
internal static class SyncSummary
{
    /// <summary>More paths than fit on a few lines are named by their parents.</summary>
    private const int MostPaths = 12;

    /// <param name="request">The command that was run.</param>
    /// <param name="result">What it found.</param>
    /// <param name="saved">Whether the data file was written.</param>
    /// <param name="stuck">The paths of the changes that stay held even when accepted.</param>
    public static string Of(SyncRequest request, SyncResult<JsonNode> result, bool saved, IReadOnlySet<string> stuck)
    {
        var held = result.Changes.Where(change => change.IsHeld).ToList();
        var safe = result.Changes.Where(change => !change.IsHeld).ToList();
        var kind = safe.Exists(change => change.AiAssisted) ? "applied" : "safe";
        var verdict = result.Status == ResultStatus.Clean
            ? $"Clean: {Wording.Count(safe.Count, "change")}."
            : $"Needs review: {Wording.Count(safe.Count, $"{kind} change")}, {held.Count} held.";

        var acceptable = held.FindAll(change => !stuck.Contains(change.Path));
        var refused = held.Select(change => change.Path).Where(stuck.Contains).Distinct().ToList();
        return $"{verdict}{Outcome(request, result.Status, safe.Count, kind, saved)}\n"
            + (refused.Count > 0 ? $"--accept cannot take {SafeText.Line(string.Join(", ", refused))}; correct the document or the data.\n" : "")
            + (acceptable.Count > 0 ? Offer(request, acceptable, safe, saved) : "");
    }

    private static string Outcome(SyncRequest request, ResultStatus status, int safe, string kind, bool saved)
    {
        if (saved)
            return $" Saved {(status == ResultStatus.Clean ? "" : $"the {kind} changes to ")}{SafeText.Line(request.Data)}.";
        if (safe == 0 || request.Data == InputFile.StandardInput)
            return request.Write ? " Nothing was written." : "";
        if (status == ResultStatus.Clean)
            return request.Write ? " Nothing was written." : $" Add --write to save {SafeText.Line(request.Data)}.";

        return $" Nothing was written; --write --partial saves the {kind} changes.";
    }

    // One command takes them all: after a first save, the indexes in a second command could name other items.
    private static string Offer(SyncRequest request, List<Change> held, List<Change> safe, bool saved)
    {
        if (saved && MovesAny(safe, held))
            return "Saving may have changed the paths of the held changes. Run mdt sync again for the command that accepts them.\n";

        var toFile = request.Data != InputFile.StandardInput;
        var paths = Shortened([.. held.Select(change => change.Path).Distinct()]);
        var next = request with { Accept = [.. request.Accept.Union(paths)], Write = toFile, Partial = toFile };
        if (saved)
        {
            // What was saved is no change any more, and a path that names no change is refused.
            next = next with { Accept = paths, Only = [.. request.Only.Where(only => held.Any(change => ChangePaths.Covers(only, change.Path)))] };
        }

        var words = next.Words();
        if (!toFile)
            words.Add("--json");

        var what = held.Count == 1 ? "the held change" : "the held changes (leave out an --accept to keep one back)";
        var how = words.Contains(InputFile.StandardInput) ? " with the same standard input" : "";
        return $"To accept {what}, run{how}:\n  {ShellCommand.Of(words)}\n";
    }

    private static bool MovesAny(List<Change> safe, List<Change> held) => safe
        .Where(change => change.Kind != ChangeKind.Modified)
        .Select(change => change.Path.EndsWith(']') ? ChangePaths.Parent(change.Path) : change.Path)
        .Distinct()
        .Any(moved => held.Any(change => ChangePaths.Covers(moved, change.Path)));

    private static List<string> Shortened(List<string> paths)
    {
        while (paths.Count > MostPaths)
        {
            List<string> parents = [.. paths.Select(path => ChangePaths.Parent(path) is { Length: > 0 } parent ? parent : path).Distinct()];
            if (parents.SequenceEqual(paths))
                break;

            paths = parents;
        }

        return paths;
    }
}
