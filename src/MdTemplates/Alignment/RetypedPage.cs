using MdTemplates.Documents;
using MdTemplates.Rendering;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Alignment;

/// <summary>An editor's page in which only plain words changed, as the rendered page with those words typed into it.</summary>
internal sealed class RetypedPage(PageAlignment alignment, string text, List<Window> windows, List<Hunk> changes)
    : ChangedPage(alignment.Original, text, windows)
{
    public override EditedBy EditedBy => EditedBy.Editor;

    public override IReadOnlySet<Written> Respelled => field ??= Original.Values.Where(IsRespelled).Except(Windows.Select(window => window.Value)).ToHashSet();

    /// <summary>Null when the page has any other change.</summary>
    public static RetypedPage? Of(PageAlignment alignment)
    {
        var blocks = alignment.Blocks;
        if (alignment.EditedBy != EditedBy.Editor || blocks.Old.Definitions.Count + blocks.New.Definitions.Count + blocks.New.Comments.Count > 0)
        {
            return null;
        }

        List<Hunk> changes = [];
        foreach (var gap in blocks.Gaps)
        {
            if (gap.OldEnd - gap.OldStart != 1 || gap.NewEnd - gap.NewStart != 1
                || ChangedWords(blocks, blocks.Old.Node(blocks.OldBlocks[gap.OldStart]), blocks.New.Node(blocks.NewBlocks[gap.NewStart])) is not { } change)
            {
                return null;
            }

            changes.Add(change);
        }

        var text = TextEdit.Apply(blocks.Old.Source, changes.Select(change =>
            new TextEdit(blocks.Old.Start(change.OldStart), blocks.Old.End(change.OldEnd - 1), blocks.New.Tokens[change.NewStart..change.NewEnd])));
        return WindowFinder.Find(alignment.Original, text) is { } windows
            ? new RetypedPage(alignment, text, windows, changes) { Declared = alignment.Declared } : null;
    }

    public override SourceSpan SpanOf(Written written) => alignment.Page.SpanOf(TokensOf(written));

    public override bool Agrees(BlockAlignment excerpt)
    {
        var tokens = excerpt.New.Tokens.AsSpan();
        tokens = excerpt.NewBlocks.Count == 1 && tokens[0] == Token.Paragraph ? tokens[1..^1] : tokens;
        var shown = Windows.Count == 1 ? alignment.Page.Slice(TokensOf(Windows[0].Value)) : alignment.Page.Tokens;
        return shown.Contains(tokens, StringComparison.Ordinal);
    }

    // In tokens. Both sides start and end with a letter or a digit, so the marks around them open and close as they did.
    private static Hunk? ChangedWords(BlockAlignment blocks, TokenRange old, TokenRange edited)
    {
        var (before, after) = (blocks.Old.Tokens, blocks.New.Tokens);
        var (oldStart, oldEnd, newStart, newEnd) = new Hunk(old.Start, old.End, edited.Start, edited.End).Trimmed(before, after);
        bool AreLetters(int oldAt, int newAt) =>
            oldStart < oldEnd && newStart < newEnd && char.IsLetterOrDigit(before[oldAt]) && char.IsLetterOrDigit(after[newAt]);
        while (!AreLetters(oldStart, newStart) && oldStart > old.Start && Words.ArePlain([before[oldStart - 1]]))
        {
            (oldStart, newStart) = (oldStart - 1, newStart - 1);
        }

        while (!AreLetters(oldEnd - 1, newEnd - 1) && oldEnd < old.End && Words.ArePlain([before[oldEnd]]))
        {
            (oldEnd, newEnd) = (oldEnd + 1, newEnd + 1);
        }

        var isPlain = AreLetters(oldStart, newStart) && AreLetters(oldEnd - 1, newEnd - 1) && Words.ArePlain(after.AsSpan(newStart..newEnd))
            && blocks.Old.Source.AsSpan(blocks.Old.Start(oldStart)..blocks.Old.End(oldEnd - 1)).SequenceEqual(before.AsSpan(oldStart..oldEnd));
        return isPlain ? new Hunk(oldStart, oldEnd, newStart, newEnd) : null;
    }

    private bool IsRespelled(Written written)
    {
        if (written.Node is not SlotNode { IsPlain: false } || !Original.Layout.ContextOf(written.Node).IsMarkdown)
        {
            return false;
        }

        var (before, after) = (Original.Document.SourceOf(Original.TokensOf(written)), alignment.Page.SourceOf(TokensOf(written)));
        return !SourceText.AreSame(Original.Source.AsSpan(before.Start..before.End), alignment.Page.Source.AsSpan(after.Start..after.End));
    }

    private TokenRange TokensOf(Written written) => Original.TokensOf(written) is var (start, end) ? new TokenRange(InPage(start), InPage(end)) : default;

    private int InPage(int token)
    {
        var before = Search.First(changes.Count, i => changes[i].OldEnd > token) - 1;
        return before < 0 ? token : token + changes[before].NewEnd - changes[before].OldEnd;
    }
}
