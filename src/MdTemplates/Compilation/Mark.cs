namespace MdTemplates.Compilation;

/// <summary>A place where a fence, a code span, an autolink or a plain scalar opens or closes around values, and can be adapted to them.</summary>
/// <param name="Offset">In the node, if that is fixed text.</param>
/// <param name="Kind">What it encloses.</param>
/// <param name="Delimiter">The character to add; for a scalar, the bracket of the flow collection that it is in, or a space.</param>
/// <param name="IsOpening">False where it closes.</param>
internal readonly record struct Mark(int Offset, ContextKind Kind, char Delimiter, bool IsOpening);
