using System.Text.RegularExpressions;
using MdTemplates.Binding;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Messages;

namespace MdTemplates.Review;

/// <summary>Finds what is left of a failed merge. It looks in the meaning, where the markers are the same after an editor has escaped them.</summary>
internal static partial class ConflictMarkers
{
    // The closing marker reads as seven quotes.
    private const string Quotes = "\uFDDB{7}";

    public static void Find(Document document, Document? original, Doubts doubts)
    {
        // A page about version control may show such markers, and go on doing so.
        if (Conflict().Count(document.Tokens) is > 0 and var count && count > Conflict().Count(original?.Tokens ?? ""))
        {
            foreach (var conflict in Conflict().EnumerateMatches(document.Tokens))
            {
                doubts.Add(document.Balance(new TokenRange(conflict.Index, conflict.Index + conflict.Length)), Evidence.ConflictMarkers);
            }
        }
        else if (FirstNew(document, original) is not null)
        {
            // The meaning lacks these, as in an HTML block, or cannot tell them from the ones that were shown before.
            doubts.Add(document.All, Evidence.ConflictMarkers);
        }
    }

    /// <summary>Names the conflict itself, since it may touch no value.</summary>
    public static void Report(Workspace work)
    {
        if (FirstNew(work.Document, work.Match.Alignment?.Original.Document) is { } marker)
        {
            work.Diagnostics.Add(new Diagnostic(Evidence.ConflictMarkers.Code!, DiagnosticSeverity.Warning, Text.ConflictMarkers.Message, marker));
        }
    }

    private static SourceSpan? FirstNew(Document document, Document? original)
    {
        if (Text.ConflictMarkers.InMarkdown(document.Source) is not [_, ..] markers)
        {
            return null;
        }

        var before = Text.ConflictMarkers.InMarkdown(original?.Source ?? "").ToLookup(marker => marker.Line);
        var added = markers.GroupBy(marker => marker.Line).FirstOrDefault(same => same.Count() > before[same.Key].Count());
        return added?.First() is var (start, line) ? document.Lines.Span(start, start + line.Length) : null;
    }

    [GeneratedRegex($"<<<<<<<(.*?(>>>>>>>|{Quotes})|.*)|{Quotes}", RegexOptions.Singleline)]
    private static partial Regex Conflict();
}
