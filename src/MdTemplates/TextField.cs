namespace MdTemplates;

/// <summary>A text of the data that a page shows, and that stray text could join.</summary>
internal sealed record TextField(MoveTarget Target, SourceSpan Span, bool HoldsBlocks);
