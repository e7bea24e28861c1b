using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Rendering;

namespace MdTemplates.Changes.Patching;

/// <summary>
/// Makes the smallest change to a value's text that gives it a new meaning. Each attempt is rendered in the slot's frame
/// and compared; a coarser one is tried only when a finer one fails.
/// </summary>
internal sealed class Patcher(Speller speller, SlotContext context, bool isPlain, string definitions)
{
    private readonly Document edited = speller.Document;
    private string goal = "";

    public (string Text, string? WithoutLoss) Patch(string old, TokenRange target)
    {
        goal = Meaning.Of(edited, target, context);
        var written = Escaper.Escape(old, context, isPlain);
        var placed = old.Length == 0 ? null : context.Frame!.Place(written, definitions);
        if (placed is var (document, tokens))
        {
            if (Meaning.Of(document, tokens, context) == goal)
            {
                return (old, null);
            }

            var style = StyleOf(document, tokens);
            var map = new OffsetMap(old, written, context.Frame!.Offset);
            foreach (var depth in goal.Length == 0 || tokens.IsEmpty ? [] : new[] { Splicer.Depth.Words, Splicer.Depth.Blocks })
            {
                var splices = new Splicer(document, edited, map, depth).Find(tokens, target, context);
                if (splices is not null && Spell(old, splices, style) is var (text, withoutLoss))
                {
                    return (text, withoutLoss);
                }
            }
        }

        var whole = Whole(old, target, placed is var (frame, range) ? StyleOf(frame, range) : Spelling.Asterisks | Spelling.Unwrapped);
        return (whole, placed is var (before, oldTokens) && Fragile.IsOnlyLoss(before.Slice(oldTokens), edited.Slice(target)) ? old : null);
    }

    // New text follows the old in its emphasis marks, and keeps its own line ends only among wrapped lines.
    private static Spelling StyleOf(Document document, TokenRange tokens)
    {
        var prose = SourceText.Prose(document, tokens).ToList();
        var hasUnderscores = prose.Exists(token => document[token] is Token.Emphasis or Token.Strong && document.Source[document.Start(token)] == '_');
        return (hasUnderscores ? 0 : Spelling.Asterisks) | (prose.Exists(document.IsLineEnd) ? 0 : Spelling.Unwrapped);
    }

    private string Whole(string old, TokenRange target, Spelling style)
    {
        var tokens = Meaning.Core(edited, target, context);
        var isBareLink = edited.Links(tokens).Any(link => link.Tokens == tokens) && !old.StartsWith('<') && !old.StartsWith('[');
        var splice = new Splice(0, 0, tokens, spell => spell(tokens)) { Style = isBareLink ? Spelling.BareLinks : 0 };
        return ValueReader.WithEdgesOf(old, Spell("", [splice], style)?.Text ?? speller.Spell(tokens, Spelling.AsWritten));
    }

    // Tries the tidiest spelling first. If that changes the meaning, escapes are dropped one kind at a time.
    private (string Text, string? WithoutLoss)? Spell(string old, List<Splice> splices, Spelling style)
    {
        var lineEnd = old.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        string Apply(IEnumerable<Splice> chosen, bool isStyled, HashSet<int> keep) => TextEdit.Apply(old, chosen.Select(splice => new TextEdit(
            splice.Start, splice.End, splice.Spell(tokens => speller.Spell(tokens, Spelling.Unescaped | (isStyled ? style | splice.Style : 0), keep)).Replace("\n", lineEnd))));

        var escapes = splices.SelectMany(splice => SourceText.Escapes(edited, splice.Tokens)).ToList();
        foreach (var isStyled in new[] { true, false })
        {
            HashSet<int> keep = [];
            if (!Means(Apply(splices, isStyled, keep)))
            {
                keep = [.. escapes];
                if (keep.Count == 0 || !Means(Apply(splices, isStyled, keep)))
                {
                    continue;
                }

                foreach (var kind in escapes.GroupBy(KindOfEscape))
                {
                    HashSet<int> fewer = [.. keep.Except(kind)];
                    keep = Means(Apply(splices, isStyled, fewer)) ? fewer : keep;
                }
            }

            return (Apply(splices, isStyled, keep), splices.Exists(splice => splice.IsLoss) ? Apply(splices.Where(splice => !splice.IsLoss), isStyled, keep) : null);
        }

        return null;
    }

    // Brackets go together, and a mark between two spaces or two letters is seldom markup.
    private (char, bool) KindOfEscape(int token)
    {
        var (before, after) = (edited[token - 1], edited[token + 1]);
        var mark = edited[token] switch { ']' => '[', '>' => '<', var c => char.IsAscii(c) ? c : '&' };
        return (mark, (before == ' ' && after == ' ') || (char.IsLetterOrDigit(before) && char.IsLetterOrDigit(after)));
    }

    private bool Means(string text) =>
        context.Frame!.Place(Escaper.Escape(text, context, isPlain), definitions) is var (document, tokens) && Meaning.Of(document, tokens, context) == goal;
}
