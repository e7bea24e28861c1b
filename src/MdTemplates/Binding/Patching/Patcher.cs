using MdTemplates.Alignment;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Text;

namespace MdTemplates.Binding.Patching;

/// <summary>
/// Makes the smallest change to a value's text that gives it a new meaning. Each attempt is rendered in the slot's frame
/// and compared; a coarser one is tried only when a finer one fails.
/// </summary>
/// <param name="speller">Spells the edited document's tokens.</param>
/// <param name="context">The value's slot, which must have a frame.</param>
/// <param name="isPlain">Whether the value is plain text.</param>
/// <param name="placer">Parses a text in the slot's frame.</param>
/// <param name="target">The tokens that the value must come to mean.</param>
internal sealed class Patcher(Speller speller, SlotContext context, bool isPlain, Placer placer, TokenRange target)
{
    private const Spelling DefaultStyle = Spelling.Asterisks | Spelling.Unfilled;

    private readonly Document edited = speller.Document;
    private readonly string goal = Meaning.Of(speller.Document, target, context);

    private Flavor Flavor => edited.Flavor & ~Flavor.FrontMatter;

    /// <summary>Changed blocks are taken whole, as the edited document spells them.</summary>
    public bool TakesWholeBlocks { get; init; }

    /// <summary>The new text and, if an editor lost or bent markup in it, the text with the writer's edits only.</summary>
    public (string Text, string? WithoutLoss) Patch(string old)
    {
        var (text, withoutLoss) = Spliced(old);
        return (text, TakesWholeBlocks || isPlain ? withoutLoss : Unbent(old, withoutLoss ?? text) ?? withoutLoss);
    }

    // Null when nothing was bent.
    private string? Unbent(string old, string text)
    {
        var flavor = Flavor & ~Flavor.FloatingFootnotes;
        if (old == text || Document.TryParse(old, flavor) is not { } before || Document.TryParse(text, flavor) is not { } after)
        {
            return null;
        }

        var bent = ChangedRun.In(new BlockAlignment(before, after)).Where(run => run.Unbent is not null).ToList();
        return bent.Count == 0 ? null : TextEdit.Apply(text, bent.Select(run => new TextEdit(run.Place.NewStart, run.Place.NewEnd, run.Unbent!)));
    }

    private (string Text, string? WithoutLoss) Spliced(string old)
    {
        if (old.Length == 0 || placer.Place(old, context, isPlain) is not var (document, tokens, written))
        {
            return (Rewrite(old, DefaultStyle), null);
        }

        if (IsGoal(document, tokens))
        {
            return (old, null);
        }

        var map = new OffsetMap(old, written, context.Frame!.Offset);
        var style = StyleOf(document, tokens);
        if (tokens.Start > 0 && document[tokens.Start - 1] == Token.Image && Fragile.IsStripped(document.Slice(tokens), goal))
        {
            return (Rewrite(old, style), old);
        }

        var pen = new Pen(speller, style) { Definitions = placer.Meanings };
        pen = TakesWholeBlocks ? pen with { Style = null, Escapes = [.. SourceText.Escapes(edited, target)] } : pen;
        Splicer.Depth[] depths = TakesWholeBlocks ? [Splicer.Depth.Blocks] : [Splicer.Depth.Words, Splicer.Depth.Blocks];
        foreach (var depth in goal.Length == 0 || tokens.IsEmpty ? [] : depths)
        {
            if (new Splicer(document, edited, map, depth).Find(tokens, target, context) is { } splices && FindPen(old, splices, pen) is { } found)
            {
                var hasLoss = splices.Exists(splice => splice.IsLoss || splice.ContainsLoss);
                return (Apply(old, splices, found), hasLoss ? Apply(old, splices, found with { SkipsLosses = true }) : null);
            }
        }

        return (Rewrite(old, style), Fragile.IsOnlyLoss(document.Slice(tokens), edited.Slice(target)) ? old : null);
    }

    // New text follows the old in its emphasis marks and bare addresses, and keeps its own line ends only among wrapped lines.
    private static Spelling StyleOf(Document document, TokenRange tokens)
    {
        var (hasUnderscores, hasAddress, isWrapped) = (false, false, false);
        for (var token = tokens.Start; token < tokens.End; token = Token.IsVerbatim(document[token]) ? document.Mate(token) + 1 : token + 1)
        {
            hasUnderscores |= document[token] is Token.Emphasis or Token.Strong && document.Source[document.Start(token)] == '_';
            hasAddress |= document[token] == ':' && document.Tokens.AsSpan(token).StartsWith("://");
            isWrapped = isWrapped || document.IsLineEnd(token);
        }

        var marksAddresses = document.Links(tokens).Any(link => !Token.IsOpen(document[link.Tokens.Start]));
        return (hasUnderscores ? Spelling.AsWritten : Spelling.Asterisks)
            | (isWrapped ? Spelling.AsWritten : Spelling.Unfilled)
            | (hasAddress && !marksAddresses ? Spelling.BareLinks : Spelling.AsWritten);
    }

    private static string Apply(string old, List<Splice> splices, Pen pen)
    {
        var lineEnd = old.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        return TextEdit.Apply(old, pen.Edits(splices).Select(edit => edit with { Text = edit.Text.Replace("\n", lineEnd) }));
    }

    // The last resort: nothing of the old text stays but the white space at its end.
    private string Rewrite(string old, Spelling style)
    {
        var tokens = Meaning.Core(edited, target, context);
        var isBareLink = edited.Links(tokens).Any(link => link.Tokens == tokens) && !old.StartsWith('<') && !old.StartsWith('[');
        List<Splice> whole = [new Splice(0, 0, tokens, pen => pen.Spell(tokens)) { Style = isBareLink ? Spelling.BareLinks : Spelling.AsWritten }];
        var text = FindPen("", whole, new Pen(speller, style) { Definitions = placer.Meanings }) is { } found
            ? Apply("", whole, found) : speller.Spell(tokens, Spelling.AsWritten);
        return Speller.WithEdgesOf(old, WithDefinitionsOf(old, text));
    }

    // Links elsewhere may use them.
    private string WithDefinitionsOf(string old, string text)
    {
        if (context.Kind != ContextKind.Block || !old.Contains("]:", StringComparison.Ordinal) || Document.TryParse(old, Flavor) is not { } own)
        {
            return text;
        }

        var copied = Document.TryParse(text, Flavor)?.Definitions.Select(definition => definition.Label) ?? [];
        return DefinitionText.Append(text, own.Definitions.ExceptBy(copied, definition => definition.Label).Select(own.TextOf));
    }

    // The tidiest pen that gives the meaning: no escapes if that will do, else all of them less each kind that is not needed.
    private Pen? FindPen(string old, List<Splice> splices, Pen tidiest)
    {
        bool Works(Pen pen) => MeansGoal(Apply(old, splices, pen));

        var escapes = splices.SelectMany(splice => SourceText.Escapes(edited, splice.Tokens)).ToList();
        foreach (var unescaped in new[] { tidiest, tidiest with { Style = null } })
        {
            if (Works(unescaped))
            {
                return unescaped;
            }

            var escaped = unescaped with { Escapes = [.. escapes] };
            if (escapes.Count > 0 && Works(escaped))
            {
                foreach (var kind in escapes.GroupBy(KindOfEscape))
                {
                    var fewer = escaped with { Escapes = [.. escaped.Escapes.Except(kind)] };
                    escaped = Works(fewer) ? fewer : escaped;
                }

                return escaped;
            }
        }

        return null;
    }

    // Brackets go together. Another mark is seldom markup between two spaces or two letters.
    private (char Mark, bool LooksHarmless) KindOfEscape(int token)
    {
        var (before, after) = (edited[token - 1], edited[token + 1]);
        var isBetweenSpaces = before == ' ' && after == ' ';
        return edited[token] switch
        {
            '[' or ']' => ('[', isBetweenSpaces),
            '<' or '>' => ('<', isBetweenSpaces),
            var mark => (char.IsAscii(mark) ? mark : '&', isBetweenSpaces || (char.IsLetterOrDigit(before) && char.IsLetterOrDigit(after))),
        };
    }

    private bool MeansGoal(string text) => placer.Place(text, context, isPlain, isOld: false) is var (document, tokens, _) && IsGoal(document, tokens);

    private bool IsGoal(Document document, TokenRange tokens) => document.Slice(Meaning.Core(document, tokens, context)).SequenceEqual(goal);
}
