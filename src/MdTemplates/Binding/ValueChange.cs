namespace MdTemplates.Binding;

/// <summary>How a value's text in the page differs from what was rendered.</summary>
internal enum ValueChange
{
    Identical,

    /// <summary>Only in spelling, which is not stored.</summary>
    Respelled,
    Changed,
}
