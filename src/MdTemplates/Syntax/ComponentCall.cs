namespace MdTemplates.Syntax;

/// <summary>A component as a template names it, in either syntax.</summary>
/// <param name="Name">The name as written.</param>
/// <param name="Attributes">In the order written. Constant lists and objects are <see cref="LiteralExpression"/>s.</param>
/// <param name="Span">Where the template has it.</param>
internal sealed record ComponentCall(string Name, IReadOnlyDictionary<string, Expression> Attributes, SourceSpan Span)
{
    /// <summary>It is given children, and is neither a partial nor a user's component.</summary>
    public bool HasChildren { get; init; }
}
