using System.Text.Json.Nodes;
using MdTemplates.Documents;
using MdTemplates.Syntax;

namespace MdTemplates.Rendering;

/// <summary>What a render wrote for one node, and where.</summary>
internal sealed class Written(Node node, int start)
{
    public Node Node { get; } = node;

    public int Start { get; private set; } = start;

    public int End { get; private set; }

    /// <summary>For a value, its showable text before escaping.</summary>
    public string Text { get; set; } = "";

    /// <summary>What the text means where it stands, once that has been worked out.</summary>
    public string? Meaning { get; set; }

    /// <summary>Its tokens in the page, once they have been looked up.</summary>
    public TokenRange? Tokens { get; set; }

    /// <summary>For a computed text, the scalars that it was made of.</summary>
    public IReadOnlyList<JsonNode> Inputs { get; set; } = [];

    /// <summary>For a condition, the branch taken.</summary>
    public int Branch { get; set; }

    /// <summary>For a loop, its items.</summary>
    public IReadOnlyList<Trace> Items { get; set; } = [];

    /// <summary>The end lies before the start when an empty value took back its line's indentation.</summary>
    public void EndAt(int end) => (Start, End) = (Math.Min(Start, end), end);
}
