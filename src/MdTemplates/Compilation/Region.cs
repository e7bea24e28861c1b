using MdTemplates.Documents;
using MdTemplates.Syntax;

namespace MdTemplates.Compilation;

/// <summary>The run of whole siblings in a skeleton that a value, a loop or a condition decides.</summary>
internal sealed record Region(Node Node, TokenRange Tokens)
{
    /// <summary>False for a loop or condition that cuts across Markdown's structure in a way that no pattern describes.</summary>
    public bool IsReadable { get; init; } = true;

    /// <summary>For a condition, the region in the skeleton of each branch.</summary>
    public IReadOnlyList<(Skeleton Skeleton, TokenRange Tokens)> Branches { get; init; } = [];

    /// <summary>For a loop, its first item, and what lies between that and the second.</summary>
    public (TokenRange Body, TokenRange Separator) Items { get; init; }
}
