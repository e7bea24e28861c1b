using MdTemplates.Alignment;
using MdTemplates.Documents;
using MdTemplates.Rendering;
using MdTemplates.Syntax;

namespace MdTemplates.Matching;

/// <summary>What a document has for each node of the whole template, or of one item of a loop. It mirrors a <see cref="Trace"/>.</summary>
internal sealed class Reading
{
    private readonly NodeTable<Found> entries = new();

    public TokenRange Tokens { get; set; }

    /// <summary>Some of the template's blocks are not there.</summary>
    public bool IsIncomplete { get; set; }

    public IReadOnlyList<Found> Entries => entries.Values;

    public Found? this[Node node] => entries[node];

    /// <summary>The reading of a document that means exactly what was rendered.</summary>
    public static Reading Of(Rendition rendition, Trace trace)
    {
        var reading = new Reading();
        foreach (var written in rendition.Visible(trace))
        {
            var found = reading.Add(written.Node, rendition.TokensOf(written));
            (found.Branch, found.IsAsRendered) = (written.Branch, true);
            found.Items.AddRange(rendition.IsHole(written) ? [] : written.Items.Select(item => Of(rendition, item)));
        }

        return reading;
    }

    public Found Add(Node node, TokenRange tokens) => entries.Add(node, new Found(node) { Tokens = tokens });
}
