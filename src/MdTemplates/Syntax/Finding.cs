using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Syntax;

/// <summary>The result of a lookup such as <c>teams[lead]</c>, whose place depends on the data.</summary>
/// <param name="Value">What it shows.</param>
/// <param name="Origin">Null when that is no place in the data.</param>
internal sealed record Finding(JsonNode? Value, Origin? Origin)
{
    /// <summary>The scalars that decided it.</summary>
    public IReadOnlyList<JsonNode> Inputs { get; init; } = [];

    /// <summary>What the language keeps with it.</summary>
    public object? State { get; init; }
}
