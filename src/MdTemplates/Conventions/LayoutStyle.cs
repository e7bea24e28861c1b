namespace MdTemplates.Conventions;

/// <summary>How a list is shown. A list that the style cannot show is laid out by convention.</summary>
public enum LayoutStyle
{
    /// <summary>The list's items decide.</summary>
    Automatic,

    /// <summary>A row for each object, however many columns that takes.</summary>
    Table,

    /// <summary>A heading for each object.</summary>
    Sections,

    /// <summary>Scalars after the label, with commas between them.</summary>
    Inline,
}
