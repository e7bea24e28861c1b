using System.Text;
using System.Text.Json.Nodes;

namespace MdTemplates.Data;

/// <summary>A member's name or, when that is null, a list's index.</summary>
internal readonly record struct PathStep(string? Name, int Index)
{
    public PathStep(string name)
        : this(name, 0)
    {
    }

    public PathStep(int index)
        : this(null, index)
    {
    }

    /// <summary>The step as the object spells it: a key's accents may be composed there and decomposed here, or the reverse.</summary>
    public PathStep In(JsonNode? parent)
    {
        if (Name is not { } name || Ascii.IsValid(name) || parent is not JsonObject members || members.ContainsKey(name) || name.Any(char.IsSurrogate))
        {
            return this;
        }

        return new PathStep(Array.Find([name.Normalize(), name.Normalize(NormalizationForm.FormD)], members.ContainsKey) ?? name);
    }

    public bool TryGet(JsonNode? parent, out JsonNode? value)
    {
        value = null;
        if (Name is not null)
        {
            return parent is JsonObject members && (members.TryGetPropertyValue(Name, out value) || members.TryGetPropertyValue(In(parent).Name!, out value));
        }

        if (parent is not JsonArray items || Index < 0 || Index >= items.Count)
        {
            return false;
        }

        value = items[Index];
        return true;
    }

    /// <summary>Spells paths as users see them: <c>a.b[0]['x-y']</c>.</summary>
    public string AppendTo(string path) => Name switch
    {
        null => $"{path}[{Index}]",
        _ when !IsIdentifier(Name) => $"{path}['{Name.Replace(@"\", @"\\").Replace("'", @"\'")}']",
        _ => path.Length == 0 ? Name : $"{path}.{Name}",
    };

    private static bool IsIdentifier(string name) =>
        name.Length > 0 && !char.IsDigit(name[0]) && name.All(c => char.IsLetterOrDigit(c) || c is '_' or '$');
}
