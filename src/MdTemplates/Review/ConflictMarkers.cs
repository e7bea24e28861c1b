using System.Text.RegularExpressions;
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
    }

    [GeneratedRegex($"<<<<<<<(.*?(>>>>>>>|{Quotes})|.*)|{Quotes}", RegexOptions.Singleline)]
    private static partial Regex Conflict();
}
