using MdTemplates.Alignment;
using MdTemplates.Documents;
using MdTemplates.Syntax;

namespace MdTemplates.Matching;

/// <summary>What a document has for one node.</summary>
internal sealed class Found(Node node)
{
    private List<Reading>? items;

    public Node Node { get; } = node;

    public TokenRange Tokens { get; set; }

    /// <summary>What its tokens mean, once that has been worked out.</summary>
    public string? Meaning { get; set; }

    /// <summary>For a condition, the branch that the document shows.</summary>
    public int Branch { get; set; }

    /// <summary>For a loop, its items.</summary>
    public List<Reading> Items => items ??= [];

    /// <summary>It is known to be what the render wrote, without comparing.</summary>
    public bool IsAsRendered { get; set; }

    /// <summary>It is a link's text or address, read from a bare address.</summary>
    public bool IsBareLink { get; set; }
}
