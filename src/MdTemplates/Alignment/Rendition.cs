using System.Text.Json.Nodes;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Alignment;

/// <summary>Some data as a page, with the part of it that each node wrote.</summary>
internal sealed class Rendition
{
    private readonly Layout layout;

    private Flavor flavor;
    private Document? document;

    public Rendition(CompiledTemplate template, JsonNode? data, Flavor flavor)
    {
        (layout, this.flavor, Leniencies) = (template.Layout, flavor, template.Leniencies);
        (Source, Trace) = Renderer.RenderTraced(template, data);
    }

    public string Source { get; }

    /// <summary>It is parsed only when a sync needs more than its changed windows.</summary>
    public Document Document => document ??= Parse(Source, HidesComputed ? ComputedBlocks.In(this) : null);

    /// <summary>The lines that computed text writes are parsed as one word. It must be set before <see cref="Document"/> is asked for.</summary>
    public bool HidesComputed { get; set; }

    /// <summary>The nodes that wrote some text and that a reading takes as a whole, in the page's order.</summary>
    public List<Written> Values => field ??= ValuesOf(Trace, []);

    public Layout Layout => layout;

    public Trace Trace { get; }

    /// <inheritdoc cref="CompiledTemplate.Leniencies"/>
    public Flavor Leniencies { get; }

    /// <summary>Sets the leniencies with which pages are parsed. It must be done before any node's tokens are asked for.</summary>
    public void ParseWith(Flavor leniencies) => (flavor, document) = ((flavor & ~Flavor.Lenient) | leniencies, null);

    /// <summary>Parses a page in the same way as this one.</summary>
    public Document Parse(string page, List<(int Start, int End)>? opaque) =>
        Document.TryParse(page, flavor, opaque) ?? throw new DocumentException(DocumentMessages.NestedTooDeeply());

    public TokenRange TokensOf(Written written) => written.Tokens ??= Document.Within(written.Start, written.End);

    /// <summary>The value that wrote the character at an offset; null for the template's own text.</summary>
    public Written? ValueAt(int offset) =>
        Search.First(Values.Count, i => Values[i].End > offset) is var found && found < Values.Count && Values[found].Start <= offset ? Values[found] : null;

    /// <summary>Whether the pattern takes the node's text as a whole.</summary>
    public bool IsHole(Written written) => layout.IsHole(written.Node);

    /// <summary>What the node's text means, in the form of <see cref="Meaning.Of"/>.</summary>
    public string MeaningOf(Written written) => written.Meaning ??= FindMeaning(written);

    /// <summary>The entries that were written, and those in the branches taken, that a reading has something for.</summary>
    public List<Written> Visible(Trace trace)
    {
        List<Written> visible = new(trace.Entries.Count);
        HashSet<Node>? hidden = null;
        for (var i = 0; i < trace.Entries.Count; i++)
        {
            var entry = trace.Entries[i];
            if (layout.IsPlaced(entry.Node) && hidden?.Contains(entry.Node) != true)
            {
                visible.Add(entry);
            }

            if (entry.Node is ConditionNode && IsHole(entry))
            {
                (hidden ??= []).UnionWith(Node.Flatten(entry.Node.Children));
            }
        }

        return visible;
    }

    private List<Written> ValuesOf(Trace trace, List<Written> values)
    {
        foreach (var written in Visible(trace))
        {
            if (IsHole(written))
            {
                values.AddRange(written.Start < written.End ? [written] : []);
                continue;
            }

            foreach (var item in written.Items)
            {
                ValuesOf(item, values);
            }
        }

        return values;
    }

    private string FindMeaning(Written written)
    {
        // The tokens of these do not map to their source exactly, and their text needs no parsing.
        var context = layout.ContextOf(written.Node);
        return context.Kind switch
        {
            ContextKind.Url or ContextKind.AutoLink => Address.Decode(written.Text).Trim(' '),
            ContextKind.FrontMatter when !context.IsAlone => written.Text.TrimEnd('\n'),
            _ => Meaning.Of(Document, TokensOf(written), context),
        };
    }
}
