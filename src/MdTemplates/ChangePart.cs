namespace MdTemplates;

/// <summary>One changed block of a long text, which can be taken without the others.</summary>
public sealed record ChangePart
{
    internal ChangePart(string id, string oldText, string newText) => (Id, OldText, NewText) = (id, oldText, newText);

    /// <summary>Names it in a decision.</summary>
    public string Id { get; }

    /// <summary>Empty for a new block.</summary>
    public string OldText { get; }

    /// <summary>Empty for a deleted block.</summary>
    public string NewText { get; }
}
