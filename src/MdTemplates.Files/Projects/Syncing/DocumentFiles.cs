using System.Collections.Concurrent;
using MdTemplates.Documents;
using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.State;
using MdTemplates.Files.Storage;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>Reads and writes documents and regions alike, as text with line feeds.</summary>
internal sealed class DocumentFiles(ProjectFolder folder, Journal journal)
{
    private readonly ConcurrentDictionary<string, object> turns = [];

    /// <summary>The text is null for a missing document and for an empty region.</summary>
    public (string? Text, int LinesAbove) Read(Target target) => Read(target, folder.TryRead(target.Document));

    /// <summary>Refuses unless the document's text is still <paramref name="before"/>.</summary>
    public void Write(Target target, string? before, string text, DocumentRecord record)
    {
        // Regions that share a file take turns.
        lock (turns.GetOrAdd(folder.PathOf(target.Document), _ => new object()))
        {
            var file = folder.TryRead(target.Document);
            if (Read(target, file).Text != before)
            {
                throw FileMessages.ChangedMeanwhile(target.Document);
            }

            if (file is null)
            {
                journal.Create(text, record);
                return;
            }

            var whole = target.Region is null
                ? text.Replace("\n", TextFile.LineEndOf(file.Text), StringComparison.Ordinal)
                : new MarkedText(file.Text, file.Name).With(target.Region, text);
            journal.Replace(target.Name, file, whole, [record]);
        }
    }

    private static (string? Text, int LinesAbove) Read(Target target, TextFile? file)
    {
        if (target.Region is null)
        {
            return (file is null ? null : file.Text.ReplaceLineEnds(), 0);
        }

        var (text, above) = new MarkedText(file?.Text ?? "", target.Document).Read(target.Region);
        return (string.IsNullOrWhiteSpace(text) ? null : text, above);
    }
}
