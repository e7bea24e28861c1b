using System.Text.Json.Nodes;
using MdTemplates.Messages;

namespace MdTemplates;

/// <summary>One difference that a document makes, or would make, to the data.</summary>
public sealed record Change
{
    internal Change(ChangeKind kind, string path, Evidence evidence)
    {
        Kind = kind;
        Path = path;
        Evidence = evidence;
    }

    /// <summary>What happens at <see cref="Path"/>.</summary>
    public ChangeKind Kind { get; }

    /// <summary>
    /// The data path, such as <c>posts[2].title</c>. Indexes count in the data as it was given,
    /// except that an added item has the index it gets when every change is applied.
    /// </summary>
    public string Path { get; }

    /// <summary>The value in the current data. For a move, the old index; for a renamed key, the old key.</summary>
    public JsonNode? OldValue { get; internal init; }

    /// <summary>The value that the document asks for. For a move, the new index; for a renamed key, the new key.</summary>
    public JsonNode? NewValue { get; internal init; }

    /// <summary>For a clash, the value that the document was rendered from.</summary>
    public JsonNode? BaseValue { get; internal init; }

    /// <summary>Whether the data and the document both changed this, in different ways.</summary>
    public bool IsClash { get; internal init; }

    /// <summary>Whether the change waits for review and is not in the result's data.</summary>
    public bool IsHeld { get; internal init; }

    /// <summary>Why the change is held, as the code of the diagnostic that reports it, such as <c>MDT301</c>. Null when it is not held.</summary>
    public string? Code => IsHeld ? Evidence.Code : null;

    /// <summary>Whether a language model proposed the change.</summary>
    public bool AiAssisted { get; internal init; }

    /// <summary>From 0 to 1: how sure it is that the editor meant this change.</summary>
    public double Confidence { get; internal init; }

    /// <summary>The evidence for the confidence, in plain words.</summary>
    public string Reason => Evidence.Reason;

    /// <summary>The place of the edit in the document; empty in a <see cref="DataDiff"/>.</summary>
    public SourceSpan Span { get; internal init; }

    internal Evidence Evidence { get; private init; }

    /// <summary>The same change, held for this reason.</summary>
    internal Change Because(Evidence reason) => this with { Evidence = reason, Confidence = reason.Confidence, IsHeld = true };
}
