using System.Text.RegularExpressions;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Rendering;

namespace MdTemplates.Binding.Patching;

/// <summary>Parses a value's text in its slot's frame, with those of the page's link definitions that it may use.</summary>
internal sealed partial class Placer(List<(Document Page, Definition Definition)> definitions, Flavor flavor)
{
    private readonly ILookup<string, (Document Page, Definition Definition)> byLabel = definitions.ToLookup(each => each.Definition.Label);

    // The old text is asked for twice, with the attempts at the new one between.
    private (string Text, SlotContext Context, (Document, TokenRange, string)? Placed)? lastOld;

    /// <summary>The meanings of the definitions. Links to them stay references.</summary>
    public HashSet<string> Meanings { get; } = [.. definitions.Select(each => each.Definition.Meaning)];

    public static Placer Of(Document page) => new([.. page.Definitions.Select(definition => (page, definition))], page.Flavor);

    /// <summary>Null when the text disturbs its frame.</summary>
    public (Document Document, TokenRange Tokens, string Written)? Place(string text, SlotContext context, bool isPlain, bool isOld = true)
    {
        if (lastOld is var (known, knownContext, placed) && ReferenceEquals(knownContext, context) && known == text)
        {
            return placed;
        }

        var written = Escaper.Escape(text, context, isPlain);
        placed = context.Frame!.Place(written, DefinitionsFor(text), flavor) is var (document, tokens) ? (document, tokens, written) : null;
        lastOld = isOld ? (text, context, placed) : lastOld;
        return placed;
    }

    [GeneratedRegex(@"\[((?:[^\[\]\\]|\\.){1,999})\]")]
    private static partial Regex Label();

    private string DefinitionsFor(string text)
    {
        if (byLabel.Count == 0)
        {
            return "";
        }

        var labels = Label().Matches(text).Select(label => Definition.LabelOf(label.Groups[1].Value.Replace("\\", ""))).Distinct();
        return string.Concat(labels.SelectMany(label => byLabel[label].Take(1)).Where(each => !each.Definition.IsFootnote)
            .Select(each => $"\n{each.Page.TextOf(each.Definition)}\n"));
    }
}
