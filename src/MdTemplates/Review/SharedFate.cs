using MdTemplates.Binding;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Review;

/// <summary>Changes that share a cause share a fate, so that the data of a result under review is safe to save.</summary>
internal static class SharedFate
{
    /// <summary>A line that may be divided wrongly is wrong in all its values, as "10 fl oz" is when read as a number and a unit.</summary>
    public static void InLines(Workspace work)
    {
        var page = work.Document;
        int BlockOf(TokenRange tokens) =>
            tokens.IsEmpty || Token.IsBlock(page[tokens.Start]) ? -1 : page.Ancestors(tokens.Start).First(block => page[block] != Token.Cell);
        var blocks = work.Fields.Where(field => field.Draft.HasEdits && field.Draft.EvidenceFor(field.Evidence).IsMisfit)
            .Select(field => BlockOf(field.Tokens)).ToHashSet();
        blocks.Remove(-1);
        foreach (var field in work.Fields.Where(field => blocks.Count > 0 && field.Draft.HasEdits && blocks.Contains(BlockOf(field.Tokens))))
        {
            field.Draft.Doubt(Evidence.BesideMisfit);
        }
    }

    public static void InLists(Workspace work)
    {
        if (work.Original is not null && work.Root.HasEdits)
        {
            HoldUnderStrayHeadings(work);
            HoldRemovals(work);
            HoldMoves(work);
        }
    }

    // The items under a heading that the template lacks, or with their own heading gone, may be another section's, up to the next heading as high.
    private static void HoldUnderStrayHeadings(Workspace work)
    {
        var page = work.Document;
        var titles = work.Match.Strays.SelectMany(page.Blocks).Where(block => IsTitle(page, block))
            .Select(block => (Start: block + 1, Level: Token.IsHeading(page[block]) ? page[block] : Token.Heading6));
        var sections = new Stretches();
        var reached = 0;
        foreach (var (start, level) in titles.Concat(work.Match.MissingHeadings).Order().Where(title => title.Item1 >= reached))
        {
            reached = page.Tokens.AsSpan(start).IndexOfAnyInRange(Token.Heading1, level) is >= 0 and var length ? start + length : page.Tokens.Length;
            sections.Add(start, reached);
        }

        foreach (var (_, item) in work.Items.Where(each =>
            reached > 0 && each.Value.HasEdits && sections.Overlap(each.Key.Tokens.Start, each.Key.Tokens.Start + 1)))
        {
            item.Doubt(Evidence.UnderStray);
        }
    }

    private static bool IsTitle(Document page, int block) => Token.IsHeading(page[block])
        || (page[block] == Token.Paragraph
        && (page[page.Mate(block) - 1] is ':' or '：' || (page[block + 1] == Token.Strong && page.Node(block + 1) == page.Content(block))));

    // An item is not gone, nor a value cleared, while its words are stray, held, or swallowed by another item of its list.
    private static void HoldRemovals(Workspace work)
    {
        var gone = work.Root.Removed().Where(item => item.Removal!.Evidence != Evidence.MovedBetweenLists)
            .Concat(work.Edits.Select(each => each.Edit).Where(edit => edit.New.Text.Length == 0).Select(edit => edit.Draft)).ToHashSet();
        if (gone.Count == 0)
        {
            return;
        }

        var gains = work.Match.Strays.Select(stray => (Taker: (Draft?)null, Words: Words.Of(Token.TextOf(work.Document.Slice(stray))).ToHashSet()))
            .Concat(work.Edits.Select(each =>
            (Taker: (Draft?)each.Edit.Draft, Words: Words.Without(Words.Of(each.Edit.New.Text), Words.Of(each.Edit.Old)).ToHashSet())));
        var byWord = gains.SelectMany(gain => gain.Words.Select(word => (word, gain))).ToLookup(each => each.word, each => each.gain);
        var shown = TraceFields.Of(work.Original!, work.Root, _ => true).Where(field => field.Written.Node is SlotNode)
            .Select(field => (Item: Within(field.Draft, gone), field.Written.Text));
        foreach (var texts in shown.Where(field => field.Item is not null).GroupBy(field => field.Item!, field => Words.Of(field.Text)).ToList())
        {
            var name = texts.FirstOrDefault(words => words.Exists(word => word.Any(char.IsLetter))) ?? texts.First();
            foreach (var (taker, words) in name.Count == 0
                ? [] : name.Select(word => byWord[word]).MinBy(takers => takers.Count())!.Where(gain => gain.Words.IsSupersetOf(name)))
            {
                var swallows = taker is { IsInNew: false } && texts.Key is { Original: not System.Text.Json.Nodes.JsonValue, Parent: { } list }
                    && taker.IsIn(list) && texts.All(words.IsSupersetOf);
                if (taker is null || swallows || IsHeld(taker))
                {
                    texts.Key.Hold(Evidence.OutOfPlace);
                    taker?.Hold(swallows ? Evidence.TookOver : null);
                    break;
                }
            }
        }
    }

    // An item leaves one list only if it arrives in the other.
    private static void HoldMoves(Workspace work)
    {
        foreach (var item in work.Items.Values.Where(item => item.Seed is not null))
        {
            var departed = item.Seed!;
            while (departed is { Removal: null, Parent: { } parent })
            {
                departed = parent;
            }

            var arrives = !item.Weakest.Holds && !IsHeld(item.Parent!);
            var leaves = departed != item.Seed || departed.Removal?.Evidence.And(departed.Identity).Holds != true;
            departed.Hold(arrives || departed.Removal?.Evidence.Holds != false ? null : Evidence.OutOfPlace);
            item.Doubt(leaves || !arrives ? Evidence.Exact : Evidence.OutOfPlace);
        }
    }

    private static Draft? Within(Draft? draft, HashSet<Draft> outer) => draft is null || outer.Contains(draft) ? draft : Within(draft.Parent, outer);

    // A new item is held as a whole.
    private static bool IsHeld(Draft draft) => draft.EvidenceFor(Evidence.Exact).Holds
        || (draft.IsInNew && draft.Parent is { } parent && (draft.Addition is null ? IsHeld(parent) : draft.Weakest.Holds));
}
