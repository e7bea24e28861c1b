namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary>What a computed expression sees: the render's scope, and the arguments of the functions that it is inside.</summary>
internal sealed class Frame(Scope scope, Frame? parent = null, object? function = null, object?[]? arguments = null)
{
    public Scope Scope { get; } = scope;

    public Frame Enter(object callee, object?[] values) => new(Scope, this, callee, values);

    public object?[] ArgumentsOf(object callee) => (ReferenceEquals(callee, function) ? arguments : parent?.ArgumentsOf(callee)) ?? [];
}
