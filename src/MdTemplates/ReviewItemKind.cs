namespace MdTemplates;

/// <summary>What a <see cref="ReviewItem"/> is about.</summary>
public enum ReviewItemKind
{
    /// <summary>A safe or held change.</summary>
    Change,

    /// <summary>The page and the data changed one value in different ways.</summary>
    Clash,

    /// <summary>An item may be the old one or a new one.</summary>
    Identity,

    /// <summary>Text that belongs to no field.</summary>
    StrayText,

    /// <summary>A column has another name than the template's.</summary>
    RenamedColumn,

    /// <summary>Anything else that the data cannot hold, such as reworded fixed text or a missing section.</summary>
    Problem,
}
