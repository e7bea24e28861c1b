using System.Net;
using System.Text;
using MdTemplates.Alignment;
using MdTemplates.Binding.Patching;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Rendering;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Binding;

/// <summary>Gives the text to store for a value in the page: as typed, or patched into the old text, by who edited the page.</summary>
internal sealed class ValueReader(Workspace work)
{
    private readonly Document page = work.Document;
    private readonly PageAlignment? alignment = work.Match.Alignment;

    private DefinitionOwners Owners => field ??= new DefinitionOwners(alignment!, work.Match.Reading);

    private DefinitionPatcher Definitions => field ??= new DefinitionPatcher(alignment!, Owners);

    private Placer OldPlacer =>
        field ??= page.Definitions.Count + work.Original!.Document.Definitions.Count == 0 ? Definitions.Placer : Placer.Of(work.Original.Document);

    public ValueChange Compare(Found found, Written old)
    {
        var context = work.Layout.ContextOf(found.Node);
        var meansTheSame = found.IsAsRendered || work.Original!.MeaningOf(old) == work.MeaningOf(found);
        if (!IsTypeable(found, context))
        {
            return meansTheSame ? ValueChange.Identical : ValueChange.Changed;
        }

        // A link means something else when its definition is edited, and that is no edit of the link.
        var isEditors = alignment!.EditedBy == EditedBy.Editor;
        if (IsAsShown(found, old, context) && (meansTheSame || !isEditors))
        {
            return isEditors && Definitions.Changes(found, old) ? ValueChange.Changed : ValueChange.Identical;
        }

        var keepsDefinitions = isEditors ? !Definitions.Changes(found, old) : HasSameDefinitions(found, old);
        return meansTheSame && keepsDefinitions && alignment.Declared != EditedBy.Hand ? ValueChange.Respelled : ValueChange.Changed;
    }

    /// <summary>The text for a value that was <paramref name="stored"/>, and that the render wrote as <paramref name="old"/>, if at all.</summary>
    public ValueText Read(Found found, Written? old, string stored)
    {
        var (context, isPlain) = (work.Layout.ContextOf(found.Node), ((ValueNode)found.Node).IsPlain);
        var tokens = Meaning.Core(page, found.Tokens, context);
        if (found.IsBareLink || (!context.IsMarkdown && context.Kind != ContextKind.Unseen))
        {
            var text = Verbatim(tokens, context);
            var isTrimmed = context.Kind == ContextKind.CodeBlock && page.Flavor.HasFlag(Flavor.TrimmedCode);
            return new ValueText(Speller.WithEdgesOf(stored, isTrimmed ? CodeSplicer.WithLineEndsOf(stored, text) : text));
        }

        if (alignment is null || context.Frame is null)
        {
            return new ValueText(new Speller(page, context, isPlain).AsWritten(context.Kind == ContextKind.Block ? found.Tokens : tokens));
        }

        var keepsSpelling = alignment.EditedBy == EditedBy.Editor
            || (alignment.EditedBy == EditedBy.Model && old is not null && HasRespelledBlocks(found, context));
        return isPlain || keepsSpelling
            ? Patch(found, old, stored, context, isPlain)
            : new ValueText(TypedText.Of(stored, old is null || old.Text != Escaper.Showable(stored, context)
                ? stored : Shown(old, context), Typed(found, context), context));
    }

    /// <summary>Whether the old text showed in the rendered page as it does alone, so that comparing with it is sound.</summary>
    public bool RenderedAsAlone(Written old, SlotContext context, bool isPlain)
    {
        // Typed blocks are compared by their source, which the trace knows exactly.
        var isTyped = context.Kind == ContextKind.Block && alignment!.EditedBy == EditedBy.Hand;
        var meaning = work.Original!.MeaningOf(old);
        return isTyped || !context.IsMarkdown || old.Text == meaning
            || (OldPlacer.Place(old.Text, context, isPlain) is var (document, tokens, _)
            && document.Slice(Meaning.Core(document, tokens, context)).SequenceEqual(meaning));
    }

    private static bool IsTypeable(Found found, SlotContext context) =>
        context.IsMarkdown && !found.IsBareLink && found.Node is SlotNode { IsPlain: false } or ComponentNode;

    // Spaces at the two ends of a run of lines are typed too.
    private static (int Start, int End) ToLineEdges(Document document, (int Start, int End) source, SlotContext context)
    {
        var (start, end) = source;
        var indented = context.Prefix.Length == 0 && start < end && document.LineStart(start) is var line
            && !document.Source.AsSpan(line..start).ContainsAnyExcept(' ') ? line : start;
        var rest = document.Source.AsSpan(end).TrimStart(" \t");
        return (indented, start < end && rest is [] or ['\n' or '\r', ..] ? document.Source.Length - rest.Length : end);
    }

    // Those that it holds, each after as many blocks, and those that its links use.
    private bool HasSameDefinitions(Found found, Written old)
    {
        static IEnumerable<string> Used(Document document, TokenRange tokens) =>
            document.Links(tokens).Select(link => link.DefinitionStart).OfType<int>().Select(start => document.DefinitionAt(start).Label);

        static IEnumerable<(string, int)> Placed(Document document, TokenRange tokens, IEnumerable<Definition> definitions)
        {
            List<int>? blocks = null;
            return definitions.Select(each =>
                (each.Meaning, Search.First((blocks ??= document.Blocks(tokens)).Count, i => document.Start(blocks[i]) > each.Start)));
        }

        var before = work.Original!.Document;
        return Placed(page, found.Tokens, Owners.Owned[found])
            .SequenceEqual(Placed(before, work.Original.TokensOf(old), before.DefinitionsIn(old.Start, old.End)))
            && Used(page, found.Tokens).SequenceEqual(Used(before, work.Original.TokensOf(old)));
    }

    private bool IsAsShown(Found found, Written old, SlotContext context)
    {
        if (context.Kind != ContextKind.Block && page.SourceOf(found.Tokens) is var (start, end)
            && page.Source.AsSpan(start..end).SequenceEqual(work.Original!.Source.AsSpan(old.Start..old.End))
            && Owners.WithHome.Count == page.Definitions.Count)
        {
            return true;
        }

        return Shown(old, context).AsSpan().Trim('\n').SequenceEqual(Typed(found, context));
    }

    private string Shown(Written old, SlotContext context)
    {
        var document = work.Original!.Document;
        var tokens = work.Original.TokensOf(old);
        if (context.Kind != ContextKind.Block)
        {
            return SourceText.Of(document, Meaning.Core(document, tokens, context), Spelling.AsWritten, definitions: OldPlacer.Meanings);
        }

        var (start, end) = ToLineEdges(document, (old.Start, old.End), context);
        var text = SourceText.WithoutPrefix(document.Source[start..end].ReplaceLineEnds(), tokens.IsEmpty
            ? context.Prefix : SourceText.PrefixOf(document, tokens.Start));
        return string.IsNullOrWhiteSpace(text) || text == Escaper.Filler ? "" : text;
    }

    private string Typed(Found found, SlotContext context)
    {
        if (context.Kind != ContextKind.Block)
        {
            return SourceText.Of(page, Meaning.Core(page, found.Tokens, context), Spelling.AsWritten, definitions: Owners.WithHome);
        }

        var (start, end) = ToLineEdges(page, Owners.ExtentOf(found), context);
        var owned = Owners.Owned[found].ToHashSet();
        var leaving = page.DefinitionsIn(start, end).Where(definition => !owned.Remove(definition)).ToList();
        var text = TextEdit.Apply(page.Source, start, end, DefinitionText.Cuts(page.Source, leaving, end)).ReplaceLineEnds();
        text = SourceText.WithoutPrefix(text, found.Tokens.IsEmpty ? context.Prefix : SourceText.PrefixOf(page, found.Tokens.Start));
        text = text == Escaper.Filler ? "" : text;
        return leaving.Count + owned.Count == 0 ? text : DefinitionText.Append(text.TrimEnd(), owned.OrderBy(each => each.Start).Select(page.TextOf));
    }

    private bool HasRespelledBlocks(Found found, SlotContext context)
    {
        var blocks = alignment!.Blocks;
        var first = Search.First(blocks.NewBlocks.Count, i => blocks.NewBlocks[i] >= found.Tokens.Start);
        var inside = Enumerable.Range(first, blocks.NewBlocks.Count - first).TakeWhile(index => blocks.NewBlocks[index] < found.Tokens.End);
        return context.Kind == ContextKind.Block && inside.Any(index => blocks.IsRespelled(index) || (index > first && blocks.IsRespaced(index)));
    }

    private ValueText Patch(Found found, Written? old, string stored, SlotContext context, bool isPlain)
    {
        var patcher = new Patcher(new Speller(page, context, isPlain), context, isPlain, Definitions.Placer, found.Tokens)
        {
            TakesWholeBlocks = alignment!.EditedBy == EditedBy.Model && !isPlain,
        };
        if (context.Kind != ContextKind.Block || isPlain || !Definitions.Changes(found, old))
        {
            return patcher.Patch(stored) is var (patched, withoutLoss) ? new ValueText(patched, withoutLoss) : default;
        }

        string Respell(string was, string footnote) => Document.TryParse(footnote, Flavor.DefinitionsAsText) is { } alone
            ? new Patcher(new Speller(alone, context, isPlain), context, isPlain, Placer.Of(alone), alone.All).Patch(was).Text
            : footnote;
        var (text, safe) = patcher.Patch(Definitions.Patch(stored, found, Respell, keeps: _ => false));

        // A footnote that is gone is an editor's loss for as long as its mark is not deleted with the words around it.
        var marked = Footnotes.Mark().Matches(safe ?? text).Select(mark => Definition.LabelOf(mark.Value[1..^1])).ToHashSet();
        var spared = marked.Count == 0 ? null
            : patcher.Patch(Definitions.Patch(stored, found, Respell, footnote => marked.Contains(footnote.Label))) is var (whole, part) ? part ?? whole : null;
        return new ValueText(text, spared is null || spared == text ? safe : spared);
    }

    private string Verbatim(TokenRange tokens, SlotContext context)
    {
        var text = Token.Decode(page.Slice(tokens).ToString());
        return context.Kind switch
        {
            ContextKind.CodeBlock => text.Replace($"\n{context.Indent}", "\n"),
            ContextKind.Html => WebUtility.HtmlDecode(text).Trim('\u00A0'),
            ContextKind.Url when context.IsAlone => WholeAddress(tokens),
            ContextKind.AutoLink when !context.IsAlone => Address.Decode(text),
            _ => text,
        };
    }

    // A whole address keeps its percent signs; a part of one, such as an id, does not.
    private string WholeAddress(TokenRange tokens)
    {
        var address = new StringBuilder();
        for (var token = tokens.Start; token < tokens.End; token++)
        {
            var source = page.Source.AsSpan(page.Start(token)..page.End(token));
            var isEncoded = source.StartsWith("%") || (char.IsLowSurrogate(page[token]) && !char.IsHighSurrogate(address[^1]));
            address.Append(isEncoded ? source : [page[token]]);
        }

        return address.ToString();
    }
}
