using System.Text.RegularExpressions;
using MdTemplates.Alignment;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Review;

/// <summary>Finds the signs that a document is not what its editor meant to store, and puts those places in doubt.</summary>
internal static class Damage
{
    private const int LongestRemark = 200;

    // Enough for a remark with a list of the changes made.
    private const int MostRemarkBlocks = 20;

    // Looked for in the meaning, where they are the same after an editor has escaped them. The closing one reads as seven quotes.
    private const string ConflictStart = "<<<<<<<";
    private static readonly string ConflictEnd = new(Token.Quote, 7);
    private static readonly Lazy<Regex> Conflict = new(() => new Regex($"{ConflictStart}(.*?(>{{7}}|{ConflictEnd})|.*)|{ConflictEnd}", RegexOptions.Singleline));

    private static readonly Lazy<Regex> Remark = new(() => new Regex(
        @"^(sure|certainly|of course|absolutely|okay|done)\b[!,.].*\b(here|i've|i have)\b|^here('s| is| are| you go)\b.*\b(updated|revised|edited|corrected|improved|requested)\b|^here you go\b"
        + @"|^i('ve| have)? (made|kept|updated|changed|left|revised|applied) (the (requested )?(change|edit)|everything|all other|the (rest|document|page|text))"
        + @"|^(let me know|feel free to (ask|let me know)) if you('d| would)? (like|need|want)|^is there anything else\b"
        + @"|^((do|would) you )?(want|like) me to\b|^happy to (adjust|tweak|revise|expand|shorten|rework|make (any|further|more))\b|^if you('d| would)? (like|want|prefer),? i can\b|^i can also (add|make|update|shorten|expand|rewrite)\b"
        + @"|^i('ve| have)? (changed|touched|modified|edited|altered) nothing\b|^i (didn't|did not|haven't|have not) (change|touch|modif|edit|alter)\w* anything\b|^nothing else (was|has been) (changed|modified|touched|edited)\W*$"
        + @"|^(shall|should) i (also|go ahead|update|change|make|revise)\b|^everything else (is|remains|stays|was left) (unchanged|untouched|as it was)\W*$"
        + @"|^(i )?hope (this|that) helps|^(summary of (the )?(changes|edits)|(changes|edits) (made|applied)|here is what i changed|what i changed)\b|^feel free to (adjust|tweak|modify|ask)\b"
        + @"|^(note: )?i('ve| have)? \w+ .*\b(the rest|as is|unchanged|as (you )?(asked|requested))\b|^</?(document|markdown|answer|output|response|result)>$"
        + @"|^(no (further )?(changes?|edits?|updates?) (are |is |were |was )?(needed|required|necessary|made)|(the|this) (document|page|text) (looks|is already) (good|fine|correct))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant));

    /// <summary>Checks a whole page.</summary>
    public static void Find(Matching.Match match)
    {
        if (match.Alignment is not { } alignment)
        {
            FindMarkers(match.Document, null, match.Doubts);
        }
        else if (alignment.Blocks.Gaps.Count > 0)
        {
            Find(alignment.Blocks, alignment.Declared, match.Doubts);
            FindAtEnds(alignment.Blocks, alignment.Declared, match.Doubts);
        }
    }

    /// <summary>Whether the changed part of a window has such a sign.</summary>
    public static bool IsIn(BlockAlignment excerpt, EditedBy declared)
    {
        var doubts = new Doubts();
        Find(excerpt, declared, doubts);
        FindRemarks(excerpt, declared, doubts);
        return doubts.Around(excerpt.New.All).Holds;
    }

    private static void Find(BlockAlignment blocks, EditedBy declared, Doubts doubts)
    {
        FindMarkers(blocks.New, blocks.Old, doubts);
        if (declared != EditedBy.Hand)
        {
            Placeholders.Find(blocks, doubts);
        }
    }

    private static void FindMarkers(Document document, Document? original, Doubts doubts)
    {
        // A page about version control may show such markers, and go on doing so.
        var conflicts = ConflictsIn(document);
        if (conflicts.Count > 0 && conflicts.Count > ConflictsIn(original).Count)
        {
            conflicts.ForEach(conflict => doubts.Add(document.Balance(new TokenRange(conflict.Index, conflict.Index + conflict.Length)), Evidence.ConflictMarkers));
        }
    }

    private static void FindAtEnds(BlockAlignment blocks, EditedBy declared, Doubts doubts)
    {
        if (declared != EditedBy.Hand && CutOff.IsLikely(blocks.New, blocks.Old, blocks))
        {
            doubts.Add(blocks.New.Ending, Evidence.CutOff);
        }

        FindRemarks(blocks, declared, doubts);
    }

    // A remark comes before the page or after it.
    private static void FindRemarks(BlockAlignment blocks, EditedBy declared, Doubts doubts)
    {
        var document = blocks.New;
        bool IsNew(int index) => declared != EditedBy.Hand && blocks.Pairs[index].Basis <= PairBasis.Position;
        var all = Enumerable.Range(0, blocks.NewBlocks.Count).ToList();
        foreach (var edge in all.Take(MostRemarkBlocks).TakeWhile(IsNew).Union(Enumerable.Reverse(all).Take(MostRemarkBlocks).TakeWhile(IsNew)))
        {
            var block = document.Node(blocks.NewBlocks[edge]);
            var text = Token.TextOf(document.Slice(block)[..Math.Min(block.Length, LongestRemark)]).Trim().Replace('’', '\'');
            if (Token.IsLeaf(document[block.Start]) && document[block.Start] != Token.Code && Remark.Value.IsMatch(text))
            {
                doubts.Add(block, Evidence.Chatter);
            }
        }
    }

    private static List<System.Text.RegularExpressions.Match> ConflictsIn(Document? document) =>
        document is not null && (document.Tokens.Contains(ConflictStart, StringComparison.Ordinal) || document.Tokens.Contains(ConflictEnd, StringComparison.Ordinal))
            ? Conflict.Value.Matches(document.Tokens).ToList()
            : [];
}
