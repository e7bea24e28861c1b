namespace MdTemplates;

/// <summary>What a person decided about one <see cref="ReviewItem"/> or <see cref="ChangePart"/>.</summary>
public sealed record Decision
{
    internal Decision(DecisionKind kind, string? text = null) => (Kind, Text) = (kind, text);

    /// <inheritdoc cref="DecisionKind.Take"/>
    public static Decision Take { get; } = new(DecisionKind.Take);

    /// <inheritdoc cref="DecisionKind.Drop"/>
    public static Decision Drop { get; } = new(DecisionKind.Drop);

    /// <inheritdoc cref="DecisionKind.SameItem"/>
    public static Decision SameItem { get; } = new(DecisionKind.SameItem);

    /// <inheritdoc cref="DecisionKind.NewItem"/>
    public static Decision NewItem { get; } = new(DecisionKind.NewItem);

    /// <summary>Which decision it is.</summary>
    public DecisionKind Kind { get; }

    /// <summary>The text to write, or the path to move to.</summary>
    public string? Text { get; }

    /// <summary>Stores a third value. The text gets the field's type, as it would in the page.</summary>
    public static Decision Write(string text) => new(DecisionKind.Write, text ?? throw new ArgumentNullException(nameof(text)));

    /// <summary>Adds the stray text to one of the item's <see cref="ReviewItem.Targets"/>.</summary>
    public static Decision MoveTo(string path) => new(DecisionKind.MoveTo, path ?? throw new ArgumentNullException(nameof(path)));
}
