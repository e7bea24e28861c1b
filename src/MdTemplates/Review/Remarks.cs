using System.Text.RegularExpressions;
using MdTemplates.Alignment;
using MdTemplates.Binding;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Text;

namespace MdTemplates.Review;

/// <summary>
/// A model says what it did before the page or after it, so its new blocks there are held. When nobody says who edited, it takes a plain sign too.
/// </summary>
internal static partial class Remarks
{
    private const int LongestOpening = 200;

    // A word or two in common does not make a block the edit of another.
    private const double LeastLikeness = 0.45;

    public static void Check(Workspace work, PageAlignment alignment)
    {
        if (LastLine(alignment.Blocks, alignment.Declared) is var (block, line))
        {
            foreach (var (edit, _) in work.Edits.Where(each => each.Tokens.Start < block.End && block.Start < each.Tokens.End).TakeLast(1))
            {
                Hold(edit.Draft, line, isFirst: false, alignment.Declared);
            }
        }

        foreach (var (tokens, isSurplus) in AtEnds(alignment.Blocks, alignment.Declared))
        {
            foreach (var (edit, _) in work.Edits.Where(each => each.Tokens.Start < tokens.End && tokens.Start < each.Tokens.End))
            {
                Hold(edit.Draft, isSurplus ? SourceText.Of(work.Document, tokens, Spelling.AsWritten) : null, isFirst: tokens.Start == 0, alignment.Declared);
            }
        }
    }

    /// <summary>The runs of new blocks at the two ends. One that is surplus replaces nothing, so the text is whole without it.</summary>
    public static IEnumerable<(TokenRange Tokens, bool IsSurplus)> AtEnds(BlockAlignment blocks, EditedBy declared)
    {
        var (page, all) = (blocks.New, Enumerable.Range(0, declared == EditedBy.Hand ? 0 : blocks.Pairs.Length));
        foreach (var isFirst in new[] { true, false })
        {
            var run = (isFirst ? all : all.Reverse()).TakeWhile(index => !IsKept(blocks.Pairs[index])).Order().Select(index => blocks.NewBlocks[index])
                .ToList();
            if (run.Count == 0)
            {
                continue;
            }

            var gap = blocks.Gaps[isFirst ? 0 : ^1];
            var replaced = gap.OldEnd - gap.OldStart - (gap.NewEnd - gap.NewStart - run.Count);

            // Another row or item continues the page.
            var beside = run.Count == blocks.NewBlocks.Count ? default : page[blocks.NewBlocks[isFirst ? run.Count : ^(run.Count + 1)]];
            var isOutside = !run.TrueForAll(block => page[block] == Token.FrontMatter || Continues(page[block], beside));
            if ((declared == EditedBy.Model && isOutside && run.Count > replaced) || run.Exists(block => IsRemark(page, block)))
            {
                yield return (new TokenRange(run[0], page.Node(run[^1]).End), replaced <= 0);
            }
        }
    }

    /// <summary>With no blank line above it, a remark is only a new last line of the last block.</summary>
    public static (TokenRange Block, string Line)? LastLine(BlockAlignment blocks, EditedBy declared)
    {
        if (declared != EditedBy.Model || blocks.NewBlocks is not [.., var last] || blocks.New[last] == Token.FrontMatter)
        {
            return null;
        }

        var (tokens, before) = (blocks.New.Node(last), blocks.Old.Source.TrimEnd());
        var span = blocks.New.SpanOf(tokens);
        var lines = blocks.New.Source.Substring(span.Start, span.Length).Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return lines is [.., var above, var line] && !before.EndsWith(line, StringComparison.Ordinal)
            && (before.EndsWith(above, StringComparison.Ordinal) || Sign().IsMatch(line))
                ? (tokens, line)
                : null;
    }

    private static bool Continues(char block, char beside) => block == Token.Row || (Token.IsItem(block) && Token.IsItem(beside));

    private static bool IsKept(Pair pair) => pair.Basis == PairBasis.Equal || pair is { Basis: PairBasis.Similar, Similarity: >= LeastLikeness };

    private static bool IsRemark(Document page, int block) => Token.IsLeaf(page[block]) && page[block] != Token.Code
        && Sign().IsMatch(Token.TextOf(page.Slice(page.Node(block))[..Math.Min(page.Node(block).Length, LongestOpening)]).Trim().Replace('’', '\''));

    // The value's other edits need not wait.
    private static void Hold(Draft draft, string? remark, bool isFirst, EditedBy declared)
    {
        var evidence = declared == EditedBy.Model ? Evidence.AtPageEnd : Evidence.Chatter;
        var text = JsonText.IsString(draft.Value?.Value, out var stored) && !draft.IsInNew && draft.Value!.WithoutLoss is null ? stored : "";
        var (start, end) = (text.Length - text.AsSpan().TrimStart().Length, text.AsSpan().TrimEnd().Length);
        if (remark is null || remark.Length >= end - start || !text.AsSpan(isFirst ? start : end - remark.Length).StartsWith(remark))
        {
            draft.Hold(evidence);
            return;
        }

        var rest = isFirst ? text[..start] + text[(start + remark.Length)..].TrimStart('\r', '\n') : text[..(end - remark.Length)].TrimEnd() + text[end..];
        draft.Overrule(draft.Value! with { WithoutLoss = rest, Rest = evidence });
    }

    // Its author speaks of the editing, or offers more of it.
    [GeneratedRegex(
        @"^(sure|certainly|of course|absolutely|okay|done)[!,.].*\b(here|i)\b|^here('s| is| are| you go)\b(.*\b(updated|revised|edited|corrected|improved|requested|translat|changed)|\W*$)"
        + @"|^(note: )?i('ve| have| didn't| did not| haven't| can also)? (\w+ )?(made|kept|left|updat|chang|revis|edit|appl|correct|fix|translat|touch|modif|alter|add|shorten|rewr)"
        + @"|\b(want|like) me to\b|^(shall|should) i\b|\b(let me know|feel free to \w+) if you('d| would)? (like|need|want)|\bif you('d| would)? (like|want|prefer),? i can\b"
        + @"|^(happy|feel free) to (adjust|tweak|revise|modify|ask|make)\b|\bhope (this|that) helps|^(is there anything|everything|nothing) else\b.{0,40}$"
        + @"|^(summary of (the )?|no (further )?)(changes?|edits?)\b|^(changes|edits) (made|applied)|^what i changed|^(the|this) (document|page|text) (looks|is already) (good|fine|correct)"
        + @"|^</?(document|markdown|answer|output|response|result)>$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Sign();
}
