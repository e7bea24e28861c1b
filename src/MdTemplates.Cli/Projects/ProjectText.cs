using MdTemplates.Cli.Printing;
using MdTemplates.Files.Projects;

namespace MdTemplates.Cli.Projects;

/// <summary>A project's report for people.</summary>
internal static class ProjectText
{
    public static string Line(DocumentReport document, bool wrote)
    {
        var sides = Sides(document);
        var found = document.IsMissing ? "missing" : sides.Count == 0 ? "" : document.HasNoRecord ? "no record" : $"{string.Join(" and ", sides)} changed";
        found = document.Event switch { PageEvent.Created => "new", PageEvent.Renamed => "renamed", PageEvent.Deleted => "deleted", _ => found };
        string Did(string verb) => wrote ? verb + "d" : "would " + verb;
        var verb = Did("update");
        var outcome = document switch
        {
            { State: DocumentState.Failed } => "failed",
            { State: DocumentState.Orphan } => "its data is gone",
            { State: DocumentState.Review } => document.UpdatesData ? $"needs review; {verb} {document.Origin} with the safe changes" : "needs review",
            { Event: PageEvent.Created } => $"{Did("create")} {document.Origin}",
            { Event: PageEvent.Renamed } => $"{Did("rename")} {document.FormerOrigin} to {document.Origin}",
            { Event: PageEvent.Deleted } => $"{Did("delete")} {document.Origin}",
            { IsMissing: true } => wrote ? "rendered" : "would render it",
            { UpdatesData: true, UpdatesDocument: true } => $"{verb} {document.Origin} and the document",
            { UpdatesData: true } => $"{verb} {document.Origin}",
            _ => $"{verb} the document",
        };
        return SafeText.Line($"{document.Name}  {(found.Length > 0 ? found + ": " : "")}{outcome}") + "\n";
    }

    public static List<string> Sides(DocumentReport document)
    {
        (bool Changed, string Name)[] sides = [(document.DocumentChanged, "document"), (document.DataChanged, "data"), (document.TemplateChanged, "template")];
        return [.. sides.Where(side => side.Changed).Select(side => side.Name)];
    }

    public static string Summary(ProjectReport report, bool wrote)
    {
        (DocumentState State, string Label)[] labels =
        [
            (DocumentState.Current, "up to date"), (DocumentState.Stale, wrote ? "synced" : "stale"), (DocumentState.Review, "to review"),
            (DocumentState.Orphan, "without data"), (DocumentState.Failed, "failed"),
        ];
        var counts = labels.Where(each => report.Count(each.State) > 0).Select(each => $"{report.Count(each.State)} {each.Label}");
        var summary = report.Documents.Count == 0 ? "No documents." : $"{Wording.Count(report.Documents.Count, "document")}: {string.Join(", ", counts)}.";
        if (report.HasErrors)
            summary += $" Errors in {Wording.Count(report.Problems.Where(problem => problem.IsError).DistinctBy(problem => problem.File).Count(), "file")}.";
        if (!wrote && report.Count(DocumentState.Stale) > 0)
            summary += " Run 'mdt sync --write' to save.";
        if (report.Count(DocumentState.Review) > 0)
            summary += "\nTo settle a review, correct the document, or run 'mdt sync --write' with --accept DOCUMENT or --discard DOCUMENT.";

        return summary + "\n";
    }
}
