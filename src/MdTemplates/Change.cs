using System.Text.Json.Nodes;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Text;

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

    /// <summary>Names this change in every sync that has it: of the same kind, at the same path, between the same values.</summary>
    public string Id
    {
        get => field ?? StableId.Of($"{Kind}", Path, OldValue?.ToJsonString(), NewValue?.ToJsonString());
        internal init;
    }

    /// <summary>Its place in words, such as <c>Products › Ikura › Unit price</c>.</summary>
    public string Label
    {
        get => field ?? Path;
        internal init;
    }

    /// <summary>For a text of which several blocks changed, one part for each; otherwise none.</summary>
    public IReadOnlyList<ChangePart> Parts => TextParts.Of(this)?.Parts ?? [];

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

    /// <summary>The same for the two ends of an item's move from one list to another, which are decided together.</summary>
    internal string? Tie { get; init; }

    internal Evidence Evidence { get; private init; }

    internal Change LabelledIn(JsonNode? data) =>
        this with { Label = PathLabel.Of(DataPath.Parse(Path), data, Kind == ChangeKind.Added ? NewValue : null) };

    internal Change For(Evidence reason) => this with { Evidence = reason };

    /// <summary>The same change, held for this reason.</summary>
    internal Change Because(Evidence reason) => this with { Evidence = reason, Confidence = reason.Confidence, IsHeld = true };
}
