namespace MdTemplates;

/// <summary>Whether an edit of a slot's text can reach the data.</summary>
public enum SlotAccess
{
    /// <summary>An edit becomes a change of the data.</summary>
    Editable,

    /// <summary>It is read-only, but its inputs can be edited elsewhere in the page, or it has none.</summary>
    Computed,

    /// <summary>It is read-only and has an input that the page shows nowhere else, so only a model or a person can interpret an edit.</summary>
    NeedsModel,
}
