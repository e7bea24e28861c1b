namespace MdTemplates.Conventions;

/// <summary>A name in an import or export statement.</summary>
public sealed record ModuleName
{
    internal ModuleName(string name, string? alias, bool isType) => (Name, Alias, IsType) = (name, alias, isType);

    /// <summary>The name; <c>default</c> for a default import or export, and <c>*</c> for a whole module.</summary>
    public string Name { get; }

    /// <summary>The name after <c>as</c>, or the one that a default import gets.</summary>
    public string? Alias { get; }

    /// <summary>Whether it is marked as a type.</summary>
    public bool IsType { get; }
}
