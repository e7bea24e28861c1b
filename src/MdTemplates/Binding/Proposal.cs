using System.Text.Json.Nodes;
using MdTemplates.Messages;

namespace MdTemplates.Binding;

/// <summary>An edit that a document asks for, and the evidence that it does.</summary>
/// <param name="Value">The new value, for an edit that has one.</param>
/// <param name="Evidence">Why, and whether it is held.</param>
/// <param name="Span">Where the document says so.</param>
internal sealed record Proposal(JsonNode? Value, Evidence Evidence, SourceSpan Span)
{
    /// <summary>For a text that also lost what an editor could not keep: the text with the real edits only.</summary>
    public string? WithoutLoss { get; init; }

    /// <summary>Why the rest of the edit, beyond <see cref="WithoutLoss"/>, is held.</summary>
    public Evidence Rest { get; init; } = Evidence.EditorLoss;

    public Proposal With(Evidence evidence) => this with { Evidence = Evidence.And(evidence) };
}
