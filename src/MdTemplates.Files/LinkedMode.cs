namespace MdTemplates.Files;

/// <summary>Where a <see cref="LinkedDocument"/> keeps <c>$id</c>, <c>$type</c> and <c>$context</c>. Both modes write the same text.</summary>
public enum LinkedMode
{
    /// <summary>They are taken out of the data.</summary>
    Expanded,

    /// <summary>They are members of the data too.</summary>
    Flat,
}
