using System.Text.Json.Nodes;
using MdTemplates.Cli.Files;
using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Commands;

/// <summary>The last lines of <c>mdt sync</c>: the verdict, what was saved, and the command that takes the held changes.</summary>
internal static class SyncSummary
{
    /// <summary>More paths than fit on a few lines are named by their parents.</summary>
    private const int MostPaths = 12;

    /// <summary>The code of a held change that asks whether an item is the old one or a new one.</summary>
    private const string ItemInDoubt = "MDT309";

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

        var acceptable = held.FindAll(change => IsQuestion(change) || !stuck.Contains(change.Path));
        var refused = PathsOf(held.Where(change => !IsQuestion(change) && stuck.Contains(change.Path)));
        return $"{verdict}{Outcome(request, result.Status, safe.Count, kind, saved)}\n"
            + (refused.Count > 0 ? $"--accept cannot take {SafeText.Line(string.Join(", ", refused))}; correct the document or the data.\n" : "")
            + (acceptable.Count > 0 ? Offer(request with { ModelAnswer = result.ModelAnswer }, acceptable, safe, saved) : "");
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
        var next = request with { Write = toFile, Partial = toFile };
        if (saved)
        {
            // What was saved is no change any more, and a path that names no change is refused.
            List<string> only = [.. request.Only.Where(path => held.Any(change => ChangePaths.Covers(path, change.Path)))];
            next = next with { Accept = [], SameItems = [], NewItems = [], Only = only };
        }

        var questions = PathsOf(held.Where(IsQuestion));
        var others = PathsOf(held.Where(change => !IsQuestion(change)));
        next = next with { Accept = [.. next.Accept.Union(questions.Count == 0 ? Shortened(others) : others)] };
        if (questions.Count == 0)
            return Command($"To accept {(held.Count == 1 ? "the held change" : "the held changes (leave out an --accept to keep one back)")}", next);

        var subject = questions.Count == 1 ? SafeText.Line(questions[0]) : "each item in doubt";
        var rest = others.Count > 0 ? ", and to accept the other held changes" : "";
        return Command($"If {subject} is the same item, which keeps its hidden fields{rest}", next with { SameItems = [.. next.SameItems.Union(questions)] })
            + Command($"If {subject} is a new item{rest}", next with { NewItems = [.. next.NewItems.Union(questions)] });
    }

    private static bool IsQuestion(Change change) => change.Code == ItemInDoubt;

    private static List<string> PathsOf(IEnumerable<Change> changes) => [.. changes.Select(change => change.Path).Distinct()];

    private static string Command(string purpose, SyncRequest request)
    {
        var words = request.Words();
        if (request.Data == InputFile.StandardInput)
            words.Add("--json");

        var how = words.Contains(InputFile.StandardInput) ? " with the same standard input" : "";
        return $"{purpose}, run{how}:\n  {ShellCommand.Of(words)}\n";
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
