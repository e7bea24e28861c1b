namespace MdTemplates.Conventions;

/// <summary>A name in an import or export statement.</summary>
/// <param name="Name">The name; <c>default</c> for a default import or export, and <c>*</c> for a whole module.</param>
/// <param name="Alias">The name after <c>as</c>, or the one that a default import gets.</param>
/// <param name="IsType">Whether it is marked as a type.</param>
public sealed record ModuleName(string Name, string? Alias, bool IsType);
