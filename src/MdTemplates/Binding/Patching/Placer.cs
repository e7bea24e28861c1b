using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Rendering;

namespace MdTemplates.Binding.Patching;

/// <summary>Parses a value's text in its slot's frame, with the page's link definitions, since it may use those of another value.</summary>
internal sealed class Placer(Document? page)
{
    private string? definitions;

    // The old text is asked for twice, with the attempts at the new one between.
    private (string Text, SlotContext Context, (Document, TokenRange, string)? Placed)? lastOld;

    /// <summary>Null when the text disturbs its frame.</summary>
    public (Document Document, TokenRange Tokens, string Written)? Place(string text, SlotContext context, bool isPlain, bool isOld = true)
    {
        if (lastOld is var (known, knownContext, placed) && ReferenceEquals(knownContext, context) && known == text)
        {
            return placed;
        }

        definitions ??= string.Concat((page?.Definitions ?? []).Select(definition => $"\n{page!.Source[definition.Start..definition.End]}\n"));
        var written = Escaper.Escape(text, context, isPlain);
        placed = context.Frame!.Place(written, text.Contains('[') ? definitions : "") is var (document, tokens) ? (document, tokens, written) : null;
        lastOld = isOld ? (text, context, placed) : lastOld;
        return placed;
    }
}
