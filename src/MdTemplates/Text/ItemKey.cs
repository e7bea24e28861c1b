namespace MdTemplates.Text;

/// <summary>The fields that tell a list's items apart.</summary>
/// <param name="Fields">Their names.</param>
/// <param name="Shown">The names of all the fields, in the order shown.</param>
internal sealed record ItemKey(IReadOnlyList<string> Fields, IReadOnlyList<string> Shown)
{
    // No list is told apart by more leading fields than this, and items with ever new members must not cost quadratic time.
    private const int MostFields = 32;

    private static readonly string[] Titles = ["name", "title"];

    /// <summary>The user chose it, so nothing else that an item shows can speak against it.</summary>
    public bool IsDeclared { get; init; }

    /// <summary>A field that also tells the items apart. It proves nothing, but casts doubt where it points to another item than the key.</summary>
    public string? Hint { get; init; }

    /// <summary>The key follows a number or a date, and may only be a status or a category of that.</summary>
    public bool FollowsNumber { get; init; }

    /// <summary>The items come from several lists, so their places say nothing.</summary>
    public bool IsAcrossLists { get; init; }

    /// <summary>The declared key, if it is shown, or else the fewest leading fields that tell the items apart, with their names.</summary>
    public static ItemKey Of(IReadOnlyList<PairItem> items, IReadOnlyList<string>? declared = null)
    {
        List<string> shown = [.. items.SelectMany(item => item.Fields).Select(field => field.Name).Distinct()];
        if (declared is not null && declared.All(shown.Contains))
        {
            return new ItemKey(declared, [.. shown.Take(MostFields)]) { IsDeclared = true };
        }

        // A role or a room may tell today's items apart, and still pass to someone of another name.
        var key = Infer(items, [.. shown.Take(MostFields)]);
        return key with { Fields = [.. key.Fields.Union(NamesAmong(key.Shown))] };
    }

    /// <summary>The fields called <c>name</c>, or the like of <c>lastName</c>. With none, <c>title</c> is a name and not a person's job.</summary>
    public static List<string> NamesAmong(IEnumerable<string> fields) => fields.Where(IsName).ToList() is [_, ..] names
        ? names
        : [.. fields.Where(field => field.Equals("title", StringComparison.OrdinalIgnoreCase))];

    public static bool HasWords(string text) => text is not ("true" or "false") && text.Any(char.IsLetter);

    private static bool IsName(string field) => field.EndsWith("name", StringComparison.OrdinalIgnoreCase) && !field.Contains('.');

    private static ItemKey Infer(IReadOnlyList<PairItem> items, List<string> shown)
    {
        // Twins cannot be told apart by any key.
        var kinds = items.Select(item => item.TextOf(shown)).Distinct().Count();
        bool Suffice(IReadOnlyList<string> names) => items.Select(item => item.TextOf(names)).Distinct().Count() == kinds;
        List<string>? Fewest(List<string> names) => Enumerable.Range(1, names.Count).Select(count => names[..count]).FirstOrDefault(Suffice);

        var leading = Fewest(shown) ?? [];
        var worded = shown.FindAll(name => items.Any(item => HasWords(item[name])));
        var title = worded.Find(name => Titles.Contains(name, StringComparer.OrdinalIgnoreCase) && Suffice([name]));
        if (worded.Count == 0 || worded[0] == shown[0])
        {
            return leading.Count > 1 && title is not null
                ? new ItemKey([title], shown)
                : new ItemKey(leading, shown) { Hint = title == shown.FirstOrDefault() ? null : title };
        }

        // A rank, a time or a quantity in front may pass from one item to another, so the words after it must agree.
        var names = title is not null ? [title] : Fewest(worded) ?? [.. leading.Union([worded[0]])];
        return new ItemKey(names, shown) { Hint = leading is [var number] ? number : null, FollowsNumber = title is null };
    }
}
