using MdTemplates.Syntax.Mdx.Evaluation;

namespace MdTemplates.Syntax.Mdx.Lowering;

/// <summary>The items that a list expression gives, and what a function's first parameter means for each.</summary>
internal sealed record Selection(ItemSource Source, Local Item)
{
    public bool HasWindow => Source is { Offset: > 0 } or { Limit: not null };
}
