using System.Text.RegularExpressions;
using MdTemplates.Documents;
using MdTemplates.Matching;

namespace MdTemplates.Changes;

/// <summary>Finds the signs that a document is not what its editor meant to store, and puts those places in doubt.</summary>
internal static class Damage
{
    // Below these sizes, losing half is ordinary editing.
    private const int LongValue = 200;
    private const int LongList = 4;

    private static readonly Regex Conflict = new(@"^<{7}(?: .*)?\r?$(?s:.*?)(?:^>{7}(?: .*)?\r?$|\z)", RegexOptions.Multiline);

    private static readonly Regex Remark = new(
        @"^(sure|certainly|of course|absolutely|okay|done)\b[!,.].*\b(here|i've|i have)\b|^here('s| is| are| you go)\b.*\b(updated|revised|edited|corrected|improved|requested)\b|^here you go\b"
        + @"|^i('ve| have)? (made|kept|updated|changed|left|revised|applied) (the (requested )?(change|edit)|everything|all other|the (rest|document|page|text))"
        + @"|^(let me know|feel free to (ask|let me know)) if you('d| would)? (like|need|want)|^(is there anything else|would you like me to)\b"
        + @"|^(no (further )?(changes?|edits?|updates?) (are |is |were |was )?(needed|required|necessary|made)|(the|this) (document|page|text) (looks|is already) (good|fine|correct))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);

    public static bool IsLargeLoss(string old, string text) => old.Length >= LongValue && text.Length * 2 < old.Length;

    public static bool IsLargeLoss(int items, int kept) => items >= LongList && kept * 2 < items;

    public static void Find(Document document, Document? original, Hints? hints, Doubts doubts)
    {
        foreach (var conflict in document.Source.Contains("<<<<<<<", StringComparison.Ordinal) ? Conflict.Matches(document.Source).ToList() : [])
        {
            // A page about version control may show such markers, and go on doing so.
            var firstLine = conflict.Value.Split('\n')[0].TrimEnd();
            if (original is null || original.Source.AsSpan().Count(firstLine) < document.Source.AsSpan().Count(firstLine))
            {
                var tokens = document.Within(conflict.Index, conflict.Index + conflict.Length);
                doubts.Add(document.Balance(tokens), Evidence.ConflictMarkers);
            }
        }

        if (original is null || hints is null)
        {
            return;
        }

        Placeholders.Find(document, original, hints, doubts);
        if (CutOff.IsLikely(document, original, hints))
        {
            doubts.Add(CutOff.EndOf(document), Evidence.CutOff);
        }

        foreach (var edge in new[] { 0, hints.NewBlocks.Count - 1 }.Distinct().Where(edge => hints.NewBlocks.Count > 0 && hints.Blocks[edge].Basis <= PairBasis.Position))
        {
            var block = document.Node(hints.NewBlocks[edge]);
            if (document[block.Start] == Token.Paragraph && Remark.IsMatch(Token.TextOf(document.Slice(block)[..Math.Min(block.Length, LongValue)]).Replace('’', '\'')))
            {
                doubts.Add(block, Evidence.Chatter);
            }
        }
    }
}
