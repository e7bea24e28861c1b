namespace MdTemplates.Binding;

/// <summary>What became of one thing that was found in the document.</summary>
/// <param name="Draft">The value that it stands for; null when it is computed.</param>
/// <param name="IsUnchanged">It reads as it was rendered.</param>
internal readonly record struct Bound(Draft? Draft, bool IsUnchanged)
{
    /// <summary>For a component, the values of its attributes.</summary>
    public IReadOnlyList<Draft>? Others { get; init; }

    /// <summary>For a value, a loop or a computed text: where in the data it stands.</summary>
    public Cursor? Cursor { get; init; }

    /// <summary>The text that was rendered there, if any.</summary>
    public string? OldText { get; init; }

    /// <summary>It gave a value that renders in other words, as "Yes" gives true; or it gave none, and that is reported.</summary>
    public bool IsSettled { get; init; }
}
