namespace MdTemplates.Files.Toml;

/// <summary>How the keys of a table's members are written.</summary>
/// <param name="Header">What stands before a member's key in a header; null between braces, where there are no headers.</param>
/// <param name="Dotted">What stands before it in a pair.</param>
internal readonly record struct TomlScope(string? Header, string Dotted)
{
    /// <summary>The scope inside the member with this key.</summary>
    public TomlScope Enter(string key, bool isDotted) => new(Header is null ? null : $"{Header}{key}.", isDotted ? $"{Dotted}{key}." : "");
}
