namespace MdTemplates;

/// <summary>The ways to settle a <see cref="ReviewItem"/>.</summary>
public enum DecisionKind
{
    /// <summary>The page is right: make the change, take its side of a clash, or read a renamed column as the template's.</summary>
    Take,

    /// <summary>The data is right: leave the change or the text out.</summary>
    Drop,

    /// <summary>Store a third value.</summary>
    Write,

    /// <summary>The item is the old one, and keeps its hidden fields.</summary>
    SameItem,

    /// <summary>The item is a new one, and the old one goes.</summary>
    NewItem,

    /// <summary>Add the stray text to a field.</summary>
    MoveTo,
}
