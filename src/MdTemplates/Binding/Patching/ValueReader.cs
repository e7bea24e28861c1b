using System.Net;
using System.Text;
using MdTemplates.Alignment;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Syntax;

namespace MdTemplates.Binding.Patching;

/// <summary>Gives the text to store for a value's tokens, undoing what its context made the renderer do.</summary>
/// <param name="edited">The document that the tokens are in.</param>
/// <param name="original">The document as rendered; null in an extraction, where the text is taken as written.</param>
internal sealed class ValueReader(Document edited, Document? original)
{
    private readonly Placer placer = new(original);
    private readonly Lazy<DefinitionPatcher> definitionPatcher = new(() => new DefinitionPatcher(edited, original!));

    /// <summary>The new text, spelled like <paramref name="old"/> wherever it means the same; and that text without an editor's losses, if it has any.</summary>
    public (string Text, string? WithoutLoss) Read(Found found, SlotContext context, bool isPlain, string old)
    {
        var tokens = Meaning.Core(edited, found.Tokens, context);
        if (found.IsBareLink || (!context.IsMarkdown && context.Kind != ContextKind.Unseen))
        {
            return (WithEdgesOf(old, Verbatim(tokens, context)), null);
        }

        var speller = new Speller(edited, context, isPlain);
        if (original is null || context.Frame is null)
        {
            return (speller.AsWritten(context.Kind == ContextKind.Block ? found.Tokens : tokens), null);
        }

        var canHoldDefinitions = context.Kind == ContextKind.Block && !isPlain && old.Length > 0;
        var patcher = new Patcher(speller, context, isPlain, placer, found.Tokens);
        return patcher.Patch(canHoldDefinitions ? definitionPatcher.Value.Patch(old, found.Tokens) : old);
    }

    /// <summary>Whether a value whose tokens are unchanged has a new or edited link definition.</summary>
    public bool HasNewDefinitions(Found found, SlotContext context, string old) =>
        edited.Definitions.Count > 0 && context.Kind == ContextKind.Block && found.Node is SlotNode { IsPlain: false } && definitionPatcher.Value.Patch(old, found.Tokens) != old;

    /// <summary>Whether the old text showed in the original document as it does alone, so that comparing with it is sound.</summary>
    public bool RenderedAsAlone(string old, SlotContext context, bool isPlain, string meaning) => !context.IsMarkdown || old == meaning
        || (placer.Place(old, context, isPlain) is var (document, tokens, _) && document.Slice(Meaning.Core(document, tokens, context)).SequenceEqual(meaning));

    /// <summary>Gives a text the old one's line ends, and the white space at its ends that a document cannot show.</summary>
    public static string WithEdgesOf(string old, string text)
    {
        var end = old[old.TrimEnd().Length..];
        text = text.Length > 0 && !char.IsWhiteSpace(text[^1]) && end.Length < old.Length ? text + end.ReplaceLineEnds() : text;
        return old.Contains("\r\n", StringComparison.Ordinal) ? text.Replace("\n", "\r\n") : text;
    }

    private string Verbatim(TokenRange tokens, SlotContext context)
    {
        var text = Token.Decode(edited.Slice(tokens).ToString());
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
            var source = edited.Source.AsSpan(edited.Start(token)..edited.End(token));
            var isEncoded = source.StartsWith("%") || (char.IsLowSurrogate(edited[token]) && !char.IsHighSurrogate(address[^1]));
            address.Append(isEncoded ? source : [edited[token]]);
        }

        return address.ToString();
    }
}
