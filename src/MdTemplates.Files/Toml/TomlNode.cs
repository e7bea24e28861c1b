using MdTemplates.Data;
using MdTemplates.Files.Formats;

namespace MdTemplates.Files.Toml;

/// <summary>A value, and where it is written. A table's parts may be spread over the file.</summary>
internal sealed class TomlNode(TomlKind kind, int start, int end)
{
    private Dictionary<string, TomlNode>? members;

    public TomlKind Kind { get; set; } = kind;

    /// <summary>Its key; null for an item.</summary>
    public string? Name { get; private set; }

    /// <summary>Where the value starts, or the key that first names the table.</summary>
    public int Start => start;

    public int End => end;

    /// <summary>The pair or header that defines it. Items in brackets have none, nor have tables that are only named in longer keys.</summary>
    public TomlStatement? Statement { get; set; }

    /// <summary>Each place where its key is written.</summary>
    public List<(TomlStatement Statement, Range Key)> Mentions { get; } = [];

    /// <summary>Its members or items, in the data's order.</summary>
    public List<TomlNode> Children { get; } = [];

    /// <summary>The pairs under its header or between its braces, also those with dotted keys.</summary>
    public List<TomlStatement> Pairs { get; } = [];

    /// <summary>The entries between its brackets or braces.</summary>
    public List<CommaEntry> Entries { get; } = [];

    public bool IsList => Kind is TomlKind.Array or TomlKind.TableArray;

    public bool IsScalar => Kind < TomlKind.Array;

    /// <summary>Whether it stands after an equals sign or between brackets, in one piece.</summary>
    public bool IsInline => Kind <= TomlKind.InlineTable;

    public bool HasHeaders => Kind >= TomlKind.ImpliedTable;

    public TomlNode? Member(string name) => members?.GetValueOrDefault(name);

    public TomlNode? Child(PathStep step) => step.Name is { } name ? Member(name) : IsList ? Children.ElementAtOrDefault(step.Index) : null;

    public TomlNode Add(string name, TomlNode member)
    {
        (members ??= []).Add(name, member);
        Children.Add(member);
        member.Name = name;
        return member;
    }
}
