using MdTemplates.Documents;
using MdTemplates.Matching;

namespace MdTemplates.Changes.Patching;

/// <summary>Finds the splices that turn the text of an old block into the edited text, word by word.</summary>
internal sealed class WordSplicer(Document old, Document edited, OffsetMap map)
{
    // Words that a rewritten text shares with the old one by chance are not worth keeping apart.
    private const double LeastShareKept = 0.3;

    public IEnumerable<Splice> Find(TokenRange oldText, TokenRange newText)
    {
        var (olds, news) = (Pieces(old, oldText), Pieces(edited, newText));
        var hunks = Merged(TextDiff.Hunks(Texts(old, olds), Texts(edited, news)), olds);
        var changed = hunks.Sum(hunk => RangeOf(olds, hunk.OldStart, hunk.OldEnd).Length);
        if (hunks.Count > 1 && changed > oldText.Length * (1 - LeastShareKept) && !Fragile.IsIn(old.Slice(oldText)))
        {
            hunks = [new Hunk(hunks[0].OldStart, hunks[^1].OldEnd, hunks[0].NewStart, hunks[^1].NewEnd)];
        }

        return hunks.SelectMany(hunk => Splices(olds, hunk, RangeOf(news, hunk.NewStart, hunk.NewEnd)));
    }

    // A piece is a space, an element, or the text between them.
    private static List<TokenRange> Pieces(Document document, TokenRange text)
    {
        bool IsInWord(int token) => document[token] != ' ' && !Token.IsStructure(document[token]) && !TextDiff.StandsAlone(document[token]);

        List<TokenRange> pieces = [];
        for (var start = text.Start; start < text.End; start = pieces[^1].End)
        {
            var end = document.Node(start).End;
            while (end < text.End && IsInWord(start) && IsInWord(end))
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
        bool IsFragile(Hunk hunk) => Fragile.IsIn(old.Slice(RangeOf(olds, hunk.OldStart, hunk.OldEnd)));

        List<Hunk> merged = [];
        foreach (var hunk in hunks)
        {
            if (merged is [.., var last] && last.OldEnd + 1 == hunk.OldStart && old[olds[last.OldEnd].Start] == ' ' && !IsFragile(hunk)
                && !IsFragile(last with { OldStart = Math.Max(last.OldStart, last.OldEnd - 4) }))
            {
                merged[^1] = last with { OldEnd = hunk.OldEnd, NewEnd = hunk.NewEnd };
            }
            else
            {
                merged.Add(hunk);
            }
        }

        return merged;
    }

    private IEnumerable<Splice> Splices(List<TokenRange> olds, Hunk hunk, TokenRange after)
    {
        var before = RangeOf(olds, hunk.OldStart, hunk.OldEnd);
        if (!before.IsEmpty && !after.IsEmpty && old.Node(before.Start) == before && edited.Node(after.Start) == after && old[before.Start] == edited[after.Start]
            && Inside(before.Start, after.Start) is { } inner)
        {
            return inner;
        }

        var (start, end) = !before.IsEmpty ? old.SourceOf(before)
            : hunk.OldStart > 0 ? (old.SourceOf(olds[hunk.OldStart - 1]).End, old.SourceOf(olds[hunk.OldStart - 1]).End)
            : (old.SourceOf(olds[0]).Start, old.SourceOf(olds[0]).Start);
        var wasBare = old.Slice(before).Contains("://", StringComparison.Ordinal) || old.Slice(before).Contains('@');
        return
        [
            new Splice(map[start], map[end], after, spell => after.IsEmpty ? "" : spell(after))
            {
                IsLoss = Fragile.IsOnlyLoss(old.Slice(before), edited.Slice(after)),
                Style = Spelling.Unwrapped | (wasBare && !old.Links(before).Any() && !Token.HasStructure(old.Slice(before)) ? Spelling.BareLinks : 0),
            },
        ];
    }

    // Emphasis keeps its marks, and a link its address and style, when only the text inside changed.
    private IEnumerable<Splice>? Inside(int oldOpen, int newOpen)
    {
        var (before, after) = (old.Content(oldOpen), edited.Content(newOpen));
        if (old[oldOpen] is Token.Emphasis or Token.Strong or Token.Strike)
        {
            return before.IsEmpty || after.IsEmpty ? null : Find(before, after);
        }

        if (old[oldOpen] is not (Token.Link or Token.Image))
        {
            return null;
        }

        var (oldUrl, newUrl) = (old.Blocks(before).FindLast(piece => old[piece] == Token.Url), edited.Blocks(after).FindLast(piece => edited[piece] == Token.Url));
        var (oldText, newText) = (before with { End = oldUrl }, after with { End = newUrl });
        var reference = old.Links(old.Node(oldOpen)).FirstOrDefault(link => link.Tokens.Start == oldOpen);
        var textIsLabel = reference is not null && reference.End - reference.InlineTail.Start <= "[]".Length;
        var words = old.Slice(oldText).SequenceEqual(edited.Slice(newText)) ? [] : oldText.IsEmpty || newText.IsEmpty || textIsLabel ? null : Find(oldText, newText);
        if (old.Slice(before with { Start = oldUrl }).SequenceEqual(edited.Slice(after with { Start = newUrl })))
        {
            return words;
        }

        var lostTitle = new Splice(map[old.End(old.Mate(oldUrl)) - 1], map[old.End(before.End - 1)], default, _ => "") { IsLoss = true };
        return reference is null && old.Slice(old.Node(oldUrl)).SequenceEqual(edited.Slice(after with { Start = newUrl })) ? words?.Append(lostTitle) : null;
    }
}
