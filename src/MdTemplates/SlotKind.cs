namespace MdTemplates;

/// <summary>What a variable part of a template is.</summary>
public enum SlotKind
{
    /// <summary>A value of the data.</summary>
    Value,

    /// <summary>A choice between branches.</summary>
    Condition,

    /// <summary>A part that is repeated for each item.</summary>
    Loop,

    /// <summary>A component of your own. Built-in ones are listed as their loops and values.</summary>
    Component,

    /// <summary>The result of an expression.</summary>
    Computed,
}
