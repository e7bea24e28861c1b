using MdTemplates.Files.Projects.State;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>The documents whose records no mapping asks for. Such a record lasts as long as its document.</summary>
internal static class Orphans
{
    public static void Find(RunContext run, List<DocumentReport> documents, List<Problem?> problems)
    {
        foreach (var name in run.Records.Besides(run.Plan.All.Select(target => target.Name).Concat(run.Plan.Excluded)))
        {
            problems.Add(Problem.In(() => documents.AddRange(Of(name, run)), name));
        }
    }

    private static List<DocumentReport> Of(string name, RunContext run)
    {
        var records = run.Records.Read(name);
        if (records is not [var record, ..] || run.Plan.Unread.Any(source => IsFrom(record, source)))
        {
            return [];
        }

        var document = run.Folder.TryRead(record.Document);
        if (document is not null && (record.Region is null || new MarkedText(document.Text, document.Name).Mentions(record.Region)))
        {
            var warning = ProjectMessages.Orphan(record.Origin, records.TrueForAll(each => IsEdited(each, document.Text)));
            return [new DocumentReport(record.Document, record.Region, record.Origin) { State = DocumentState.Orphan, Diagnostics = [warning] }];
        }

        if (run.Options.Write)
        {
            run.Records.Delete(name);
        }

        return [];
    }

    private static bool IsFrom(DocumentRecord record, string source) =>
        record.Origin == source || record.Origin.StartsWith(source + "#", StringComparison.Ordinal);

    private static bool IsEdited(DocumentRecord record, string file)
    {
        try
        {
            var text = record.Region is null ? file : new MarkedText(file, record.Document).Read(record.Region).Text;
            return !string.IsNullOrWhiteSpace(text) && Fingerprint.Of(text) != record.Text;
        }
        catch (FileException)
        {
            // Someone changed the region's markers.
            return true;
        }
    }
}
