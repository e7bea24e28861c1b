namespace MdTemplates.Files.Configuration;

/// <summary>Gathers what stands below a heading or a list item, since only the whole shows whether it is a list.</summary>
internal sealed class Section(SettingsFile file, string? key, int offset)
{
    private readonly List<string> description = [];
    private readonly List<(bool IsValue, Func<Setting> AsMember, Func<Setting> AsElement)> items = [];
    private readonly List<Section> subsections = [];
    private int descriptionOffset;

    public void Describe(string text, int at, bool replaces = false)
    {
        if (replaces)
        {
            description.Clear();
        }

        descriptionOffset = description.Count == 0 ? at : descriptionOffset;
        description.Add(text);
    }

    public void Add(Section subsection) => subsections.Add(subsection);

    /// <summary>One plain value among the items makes them all elements of a list.</summary>
    public void AddItem(bool isValue, Func<Setting> asMember, Func<Setting> asElement) => items.Add((isValue, asMember, asElement));

    public Setting ToSetting(bool isRoot = false)
    {
        var group = new Setting(key, offset);
        if (description.Count > 0)
        {
            group.Add(new Setting("description", descriptionOffset) { Text = string.Join('\n', description), IsProse = true }, file);
        }

        if (!items.Exists(item => item.IsValue))
        {
            items.ForEach(item => group.Add(item.AsMember(), file));
        }
        else if (!isRoot && description.Count == 0 && subsections.Count == 0)
        {
            items.ForEach(item => group.Add(item.AsElement(), file));
        }
        else
        {
            var list = new Setting("items", items[0].AsElement().Offset);
            items.ForEach(item => list.Add(item.AsElement(), file));
            group.Add(list, file);
        }

        subsections.ForEach(subsection => group.Add(subsection.ToSetting(), file));
        return group;
    }
}
