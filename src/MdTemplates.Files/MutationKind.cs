namespace MdTemplates.Files;

/// <summary>What an <see cref="EntityMutation"/> does. None deletes an entity.</summary>
public enum MutationKind
{
    /// <summary>The entity is new.</summary>
    Create,

    /// <summary>Its fields, or the order of its links, change.</summary>
    Update,

    /// <summary>It gains a link.</summary>
    Add,

    /// <summary>It loses a link.</summary>
    Remove,
}
