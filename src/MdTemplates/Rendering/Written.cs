using MdTemplates.Syntax;

namespace MdTemplates.Rendering;

/// <summary>What a render wrote for one node, and where.</summary>
internal sealed class Written(Node node, int start)
{
    public Node Node { get; } = node;

    public int Start { get; } = start;

    public int End { get; set; }

    /// <summary>For a value, its text before escaping.</summary>
    public string Text { get; set; } = "";

    /// <summary>For a condition, the branch taken.</summary>
    public int Branch { get; set; }

    /// <summary>For a loop, its items.</summary>
    public IReadOnlyList<Trace> Items { get; set; } = [];
}
