using MdTemplates.Documents;
using MdTemplates.Rendering;
using MdTemplates.Text;

namespace MdTemplates.Binding.Patching;

/// <summary>Finds the splices that turn the text of an old block into the edited text, word by word.</summary>
/// <param name="old">The old value, parsed in its frame.</param>
/// <param name="edited">The edited document.</param>
/// <param name="map">From offsets in <paramref name="old"/> to offsets in the value.</param>
/// <param name="prefix">What new lines start with in the value.</param>
internal sealed class WordSplicer(Document old, Document edited, OffsetMap map, string prefix)
{
    // Words that a rewritten text shares with the old one by chance are not worth keeping apart.
    private const double LeastShareKept = 0.3;

    // Only the end of a growing edit is searched for fragile markup, which keeps merging linear.
    private const int PiecesSearched = 4;

    public IEnumerable<Splice> Find(TokenRange oldText, TokenRange newText)
    {
        var (olds, news) = (Pieces(old, oldText), Pieces(edited, newText));
        var hunks = Merged(TextDiff.Hunks(Texts(old, olds), Texts(edited, news)), olds);
        var changed = hunks.Sum(hunk => RangeOf(olds, hunk.OldStart, hunk.OldEnd).Length);
        if (hunks.Count > 1 && changed > oldText.Length * (1 - LeastShareKept) && !Fragile.IsIn(old.Slice(oldText)))
        {
            hunks = [new Hunk(hunks[0].OldStart, hunks[^1].OldEnd, hunks[0].NewStart, hunks[^1].NewEnd)];
        }

        return new LineEndKeeper(old, olds, edited, news).Adjust(hunks).SelectMany(hunk => Splices(olds, hunk, RangeOf(news, hunk.NewStart, hunk.NewEnd)));
    }

    // A piece is a space, an element, a footnote's mark, the seam of two paragraphs, or the text between them.
    private static List<TokenRange> Pieces(Document document, TokenRange text)
    {
        bool IsInWord(int token) => document[token] != ' ' && !Token.IsStructure(document[token]) && !TextDiff.StandsAlone(document[token]);

        List<TokenRange> pieces = [];
        for (var start = text.Start; start < text.End; start = pieces[^1].End)
        {
            var end = document[start] == Token.Close ? start + 2 : document.Node(start).End;
            while (end < text.End && IsInWord(start) && IsInWord(end) && !document.Tokens.AsSpan(end).StartsWith(Fragile.FootnoteStart))
            {
                end++;
            }

            pieces.Add(new TokenRange(start, end));
        }

        return pieces;
    }

    private static string[] Texts(Document document, List<TokenRange> pieces) =>
        [.. pieces.Select(piece => document[piece.Start] == ' ' ? " " : document.Slice(piece).ToString())];

    private static TokenRange RangeOf(List<TokenRange> pieces, int start, int end) => start < end ? new TokenRange(pieces[start].Start, pieces[end - 1].End) : default;

    // A space between two edits is part of one edit, unless that would hide a loss in a real change.
    private List<Hunk> Merged(List<Hunk> hunks, List<TokenRange> olds)
    {
        bool IsFragile(int start, int end) => Fragile.IsIn(old.Slice(RangeOf(olds, start, end)));
        bool Continues(Hunk first, Hunk second) => first.OldEnd + 1 == second.OldStart && old[olds[first.OldEnd].Start] == ' '
            && !IsFragile(Math.Max(first.OldStart, first.OldEnd - PiecesSearched), second.OldEnd);

        return Hunk.Join(hunks, Continues);
    }

    private IEnumerable<Splice> Splices(List<TokenRange> olds, Hunk hunk, TokenRange after)
    {
        var before = RangeOf(olds, hunk.OldStart, hunk.OldEnd);
        var areElements = !before.IsEmpty && !after.IsEmpty && old.Node(before.Start) == before && edited.Node(after.Start) == after;
        if (areElements && old[before.Start] == edited[after.Start] && Inside(before.Start, after.Start) is { } inner)
        {
            return inner;
        }

        var splice = Replacement(olds, hunk, after);
        var narrower = splice.IsLoss || after.IsEmpty || Fragile.IsIn(edited.Slice(after)) ? hunk : WithoutNotes(olds, hunk);
        return [narrower == hunk ? splice : splice with { ContainsLoss = true, Narrower = Replacement(olds, narrower, after) }];
    }

    private Splice Replacement(List<TokenRange> olds, Hunk hunk, TokenRange after)
    {
        var before = RangeOf(olds, hunk.OldStart, hunk.OldEnd);
        if (hunk.OldEnd == hunk.OldStart + 1 && !after.IsEmpty && HasEscapes(before))
        {
            (before, after) = WithoutCommonEnds(before, after);
        }

        var (start, end) = before.IsEmpty ? (PlaceBefore(olds, hunk.OldStart), PlaceBefore(olds, hunk.OldStart)) : old.SourceOf(before);
        return new Splice(map[start], map[end], after, pen => string.Join(BlockRuns.Gap(2, prefix), Paragraphs(after).Select(text => Escaper.WithPrefix(pen.Spell(text), prefix))))
        {
            IsLoss = Fragile.IsOnlyLoss(old.Slice(before), edited.Slice(after)),
            Style = Spelling.Unfilled | (IsBareAddress(before) ? Spelling.BareLinks : Spelling.AsWritten),
        };
    }

    private bool HasEscapes(TokenRange word) => !Token.HasStructure(old.Slice(word)) && !old.Links(word).Any() && SourceText.Escapes(old, word).Any();

    // The unchanged ends of a word keep their escapes. One token stays on each side, so that both still have a place.
    private (TokenRange Before, TokenRange After) WithoutCommonEnds(TokenRange before, TokenRange after)
    {
        bool IsCommon(int oldToken, int newToken) => Math.Min(before.Length, after.Length) > 1 && old[oldToken] == edited[newToken] && char.IsAscii(old[oldToken]);

        while (IsCommon(before.Start, after.Start))
        {
            (before, after) = (before with { Start = before.Start + 1 }, after with { Start = after.Start + 1 });
        }

        while (IsCommon(before.End - 1, after.End - 1))
        {
            (before, after) = (before with { End = before.End - 1 }, after with { End = after.End - 1 });
        }

        return (before, after);
    }

    // A comment or a footnote's mark that went with the word beside it is still a loss of its own.
    private Hunk WithoutNotes(List<TokenRange> olds, Hunk hunk)
    {
        bool IsNote(int piece) => Fragile.IsNote(old.Slice(olds[piece]));

        var pieces = Enumerable.Range(hunk.OldStart, hunk.OldEnd - hunk.OldStart).Where(piece => old[olds[piece].Start] != ' ').ToList();
        var words = pieces.FindAll(piece => !IsNote(piece));
        return words is [var word] && pieces.Count > 1
            ? hunk with { OldStart = IsNote(pieces[0]) ? word : hunk.OldStart, OldEnd = IsNote(pieces[^1]) ? word + 1 : hunk.OldEnd }
            : hunk;
    }

    private int PlaceBefore(List<TokenRange> olds, int piece) => piece > 0 ? old.SourceOf(olds[piece - 1]).End : old.SourceOf(olds[0]).Start;

    private bool IsBareAddress(TokenRange text) =>
        (old.Slice(text).Contains("://", StringComparison.Ordinal) || old.Slice(text).Contains('@')) && !old.Links(text).Any() && !Token.HasStructure(old.Slice(text));

    // The stretches of new text between the seams of paragraphs.
    private IEnumerable<TokenRange> Paragraphs(TokenRange text)
    {
        while (edited.Slice(text).IndexOf(Token.Paragraph) is >= 0 and var seam)
        {
            yield return text with { End = text.Start + seam - 1 };
            text = text with { Start = text.Start + seam + 1 };
        }

        yield return text;
    }

    // Emphasis keeps its marks, and a link its address and style, when only the text inside changed.
    private IEnumerable<Splice>? Inside(int oldOpen, int newOpen) => old[oldOpen] switch
    {
        Token.Emphasis or Token.Strong or Token.Strike => InsideText(old.Content(oldOpen), edited.Content(newOpen)),
        Token.Link or Token.Image => InsideLink(oldOpen, newOpen),
        _ => null,
    };

    private IEnumerable<Splice>? InsideText(TokenRange before, TokenRange after) => before.IsEmpty || after.IsEmpty ? null : Find(before, after);

    private IEnumerable<Splice>? InsideLink(int oldOpen, int newOpen)
    {
        var (oldText, oldUrl, oldTitle) = LinkParts(old, oldOpen);
        var (newText, newUrl, newTitle) = LinkParts(edited, newOpen);
        var reference = old.Links(old.Node(oldOpen)).FirstOrDefault(link => link.Tokens.Start == oldOpen);
        var textIsLabel = reference is not null && reference.End - reference.InlineTail.Start <= "[]".Length;
        var words = IsSame(oldText, newText) ? [] : textIsLabel ? null : InsideText(oldText, newText);
        words = old[oldOpen] == Token.Image && Fragile.IsStripped(old.Slice(oldText), edited.Slice(newText)) ? words?.Select(splice => splice with { IsLoss = true }) : words;
        if (words is null || !IsSame(oldUrl, newUrl))
        {
            return null;
        }

        if (IsSame(oldTitle, newTitle))
        {
            return words;
        }

        // The address's closing token lies one character past it.
        return reference is null && newTitle.IsEmpty
            ? words.Append(Splice.Of(map[old.End(oldUrl.End - 1) - 1], map[old.End(oldTitle.End - 1)], "") with { IsLoss = true })
            : null;
    }

    private bool IsSame(TokenRange before, TokenRange after) => old.Slice(before).SequenceEqual(edited.Slice(after));

    private static (TokenRange Text, TokenRange Url, TokenRange Title) LinkParts(Document document, int link)
    {
        var content = document.Content(link);
        var url = document.Node(document.Blocks(content).FindLast(piece => document[piece] == Token.Url));
        return (content with { End = url.Start }, url, content with { Start = url.End });
    }
}
