namespace MdTemplates;

/// <summary>One thing to decide about a page: a change, or text that the data cannot hold.</summary>
public sealed record ReviewItem
{
    internal ReviewItem(string id, ReviewItemKind kind, string label, string reason) => (Id, Kind, Label, Reason) = (id, kind, label, reason);

    /// <summary>Names it in a decision. It stays the same while the edit and its data do.</summary>
    public string Id { get; }

    /// <summary>What it is about.</summary>
    public ReviewItemKind Kind { get; }

    /// <summary>A heading for people.</summary>
    public string Label { get; }

    /// <summary>Why it is safe or in doubt, as a sentence.</summary>
    public string Reason { get; }

    /// <summary>The code of its diagnostic; null for a safe change.</summary>
    public string? Code { get; internal init; }

    /// <summary>Its place in the page.</summary>
    public SourceSpan Span { get; internal init; }

    /// <summary>The change as the page asks for it, with its parts; null for text that is no change.</summary>
    public Change? Change { get; internal init; }

    /// <summary>The page's text at <see cref="Span"/>, for an item that is no change.</summary>
    public string? Text { get; internal init; }

    /// <summary>The decisions that it takes. With none, only an edit of the page settles it.</summary>
    public IReadOnlyList<DecisionKind> Choices { get; internal init; } = [];

    /// <summary>For stray text, the nearest fields that can take it.</summary>
    public IReadOnlyList<MoveTarget> Targets { get; internal init; } = [];

    /// <summary>What was decided about it as a whole, if anything.</summary>
    public Decision? Decision { get; internal init; }

    /// <summary>It keeps the result from being clean.</summary>
    public bool IsOpen { get; internal init; }

    /// <summary>Why it is still open in spite of its decision, as when a typed value breaks the schema.</summary>
    public string? Objection { get; internal init; }

    internal Diagnostic? Diagnostic { get; init; }
}
