namespace MdTemplates.Text;

/// <summary>Decides whether an item whose key changed is still an old one: by a near spelling of the key, or by free text that stayed.</summary>
internal sealed class Recognition(IReadOnlyList<PairItem> olds, ItemKey key)
{
    // One shared word outside the key is a role, a date or a quantity, which unrelated items share all the time.
    private const int LeastCoincidence = 2;

    // A field of such a name holds free text however short it is, where any other may hold a name.
    private static readonly string[] TextFields = ["text", "message", "description", "summary"];

    private readonly Dictionary<string, Dictionary<string, int>> holders = [];

    private ILookup<string, PairItem> ByInner => field ??= olds.ToLookup(old => old.Inner);

    /// <summary>A declared key says which item it is, so one that changed is never beyond doubt.</summary>
    public bool IsSame(PairItem old, PairItem item, bool isInPlace)
    {
        if (key.IsDeclared)
        {
            return false;
        }

        var isOnlyEdit = key.Shown.Count(name => old[name] != item[name]) == 1;
        var hasNearKey = old.TextOf(key.Fields) != item.TextOf(key.Fields)
            && key.Fields.All(name => IsNear(name, old[name], item[name], isInPlace && !key.IsAcrossLists, isOnlyEdit));
        return (hasNearKey && old.Id == item.Id)
            || key.Shown.Any(name => FieldWords.IsProse(old[name]) && Stayed(name, old[name], item[name]))
            || KeepsItsLists(old, item);
    }

    /// <summary>Whether an item that is not recognised has enough of the old one to be worth a question.</summary>
    public bool MayBeSame(PairItem old, PairItem item, bool isInPlace)
    {
        static int Shared(string first, string second) => new FieldWords(first).Words.Intersect(new FieldWords(second).Words).Count();

        if (old.Id != item.Id)
        {
            return key.Shown.Count(name => old[name] != item[name]) <= 1;
        }

        return (isInPlace && !key.IsAcrossLists)
            || Shared(old.TextOf(key.Fields), item.TextOf(key.Fields)) > 0
            || Shared(old.Content, item.Content) >= LeastCoincidence;
    }

    // The more of a key is new, the more else must speak for it.
    private bool IsNear(string name, string before, string after, bool isInPlace, bool isOnlyEdit)
    {
        var (old, edited) = (new FieldWords(before), new FieldWords(after));
        return before == after
            || old.IsWordedLike(edited)
            || (isInPlace && isOnlyEdit && old.IsSpelledLike(edited))
            || (isInPlace && old.IsExtendedIn(edited))
            || (isInPlace && isOnlyEdit && TextFields.Contains(name) && Own(name, old.HalfKeptIn(edited)).Any())
            || Stayed(name, before, after);
    }

    private bool Stayed(string name, string before, string after) =>
        FieldWords.IsFreeText(before) && FieldWords.AreMany(Own(name, new FieldWords(before).HalfKeptIn(new FieldWords(after))));

    private bool KeepsItsLists(PairItem old, PairItem item) => FieldWords.IsFreeText(old.Inner)
        && (old.Inner == item.Inner ? ByInner[old.Inner].Count() == 1 : Stayed("[]", old.Inner, item.Inner));

    // The words that only one old item has in this field, or under "[]" in its lists.
    private IEnumerable<string> Own(string name, List<string> words)
    {
        if (words.Count > 0 && !holders.ContainsKey(name))
        {
            holders[name] = olds.SelectMany(old => new FieldWords(name == "[]" ? old.Inner : old[name]).Words.Distinct()).Tally(word => word);
        }

        return words.Where(word => holders[name][word] == 1);
    }
}
