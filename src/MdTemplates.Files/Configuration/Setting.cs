namespace MdTemplates.Files.Configuration;

/// <summary>A setting as written: a text, or else a group of settings, which is a list if they have no keys.</summary>
/// <param name="key">Its name in its group; null in a list.</param>
/// <param name="offset">Where it stands in the file.</param>
internal sealed class Setting(string? key, int offset)
{
    private readonly Dictionary<string, Setting> byKey = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Setting> members = [];

    public string? Key => key;

    public int Offset => offset;

    public string? Text { get; init; }

    /// <summary>The text was written as code, so it has no references.</summary>
    public bool IsVerbatim { get; init; }

    /// <summary>The text is a description, which cannot turn into a group.</summary>
    public bool IsProse { get; init; }

    public IReadOnlyList<Setting> Members => members;

    public bool IsList => members is [{ Key: null }, ..];

    /// <summary>A member by its key in any case, as .NET's configuration finds it, or by its index in a list.</summary>
    public Setting? Find(string name) =>
        IsList && int.TryParse(name, out var index) ? members.ElementAtOrDefault(index) : byKey.GetValueOrDefault(name);

    public void Add(Setting member, SettingsFile file)
    {
        if (member.Key is not null && !byKey.TryAdd(member.Key, member))
        {
            throw SettingsMessages.Repeated(file, member, byKey[member.Key]);
        }

        members.Add(member);
    }
}
