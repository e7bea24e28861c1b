using System.Text.Json.Nodes;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Rendering;
using MdTemplates.Syntax;

namespace MdTemplates.Alignment;

/// <summary>Some data as a parsed document, with the part of it that each node wrote.</summary>
internal sealed class Rendition
{
    private readonly Layout layout;

    public Rendition(CompiledTemplate template, JsonNode? data)
    {
        layout = template.Layout;
        (var markdown, Trace) = Renderer.RenderTraced(template, data);
        Document = Document.TryParse(markdown, template.HasFrontMatter) ?? throw new DocumentException(DocumentMessages.NestedTooDeeply());
    }

    public Document Document { get; }

    public Trace Trace { get; }

    public TokenRange TokensOf(Written written) => Document.Within(written.Start, written.End);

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
