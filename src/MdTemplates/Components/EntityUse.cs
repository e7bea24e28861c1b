using System.Text.Json.Nodes;
using MdTemplates.Syntax;

namespace MdTemplates.Components;

/// <summary>An entity component in a template.</summary>
/// <param name="Type">The singular of its name: <c>Category</c> for <c>&lt;Categories /&gt;</c>.</param>
/// <param name="Field">The list that it shows; null if that is computed.</param>
/// <param name="Span">Where the template has it.</param>
internal sealed record EntityUse(string Type, PathExpression? Field, SourceSpan Span)
{
    /// <summary>The component's name as it is written.</summary>
    public string Name { get; init; } = Type;

    /// <summary>The fields that its attributes filter by.</summary>
    public IReadOnlyList<string> Filters { get; init; } = [];

    /// <summary>Only its name says which list it shows.</summary>
    public bool IsImplied { get; init; }

    /// <summary>With no such list, it is more likely a component that nobody registered.</summary>
    public bool IsLackedBy(JsonNode? data) => IsImplied && !Field!.TryEvaluate(new Scope(data), out _);
}
