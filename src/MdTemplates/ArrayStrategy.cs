namespace MdTemplates;

/// <summary>How a changed list is combined with the original one. Lists that are equal are left alone.</summary>
public enum ArrayStrategy
{
    /// <summary>The result has the changed list's items, in its order.</summary>
    Replace,

    /// <summary>All of the changed list's items go after the original's.</summary>
    Append,

    /// <summary>All of the changed list's items go before the original's.</summary>
    Prepend,

    /// <summary>An item with the id of an original one, or equal to it, updates it. Others go at the end, and nothing is removed.</summary>
    MergeByIdentity,
}
