using MdTemplates.Syntax;

namespace MdTemplates.Checking;

/// <summary>One occurrence of a value in a page.</summary>
/// <param name="Node">What writes it.</param>
/// <param name="Place">Where the data has it, if it is a plain value.</param>
/// <param name="Gap">The fixed text between the value before it and this one.</param>
internal sealed record Shown(ValueNode Node, Place? Place, string Gap);
