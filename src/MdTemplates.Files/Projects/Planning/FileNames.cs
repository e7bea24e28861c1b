using System.Text;
using System.Text.RegularExpressions;
using MdTemplates.Files.Projects.State;

namespace MdTemplates.Files.Projects.Planning;

/// <summary>Gives ids names that are safe and distinct on Linux, Windows and macOS, where a project may be cloned.</summary>
internal static class FileNames
{
    private const int LongestBytes = 120;
    private const int MarkLength = 6;

    private static readonly Regex Forbidden = new("""^\.*$|[/\\:*?"<>|\p{Cc}]""");
    private static readonly Regex Unportable = new(@"^(con|prn|aux|nul|(com|lpt)[0-9¹²³]|conin\$|conout\$) *(\.|$)|^ |[ .]$", RegexOptions.IgnoreCase);
    private static readonly Regex NotInSlug = new(@"[^\p{L}\p{M}\p{N}_]+");

    /// <summary>Two names with the same result are one file on some system.</summary>
    public static string Folded(string name) => Composed(name).ToUpperInvariant();

    /// <param name="ids">Distinct ids.</param>
    /// <param name="isUsed">Whether an id's document has a name already. It then keeps it, whatever ids come and go beside it.</param>
    public static Dictionary<string, string> Of(List<string> ids, Func<string, string, bool> isUsed)
    {
        var plain = ids.ToDictionary(id => id, Plain);
        var rivals = plain.Values.GroupBy(Folded).Where(same => same.Count() > 1).Select(same => same.Key).ToHashSet();
        string? Kept(string id)
        {
            var isSimple = plain[id] == id && !rivals.Contains(Folded(id));
            string[] choices = isSimple ? [Marked(id)] : Forbidden.IsMatch(id) ? [Marked(id), plain[id]] : [Marked(id), id, plain[id]];
            return Array.Find(choices, name => isUsed(id, name));
        }

        var names = ids.Select(id => (Id: id, Name: Kept(id))).Where(each => each.Name is not null).ToDictionary(each => each.Id, each => each.Name!);
        var taken = names.Values.Select(Folded).ToHashSet();

        // An id that is a good name has the first right to it.
        foreach (var id in ids.Where(id => !names.ContainsKey(id)).OrderBy(id => plain[id] != id).ThenBy(id => id, StringComparer.Ordinal).ToList())
        {
            names[id] = taken.Add(Folded(plain[id])) ? plain[id] : Marked(id);
        }

        return names;
    }

    private static string Plain(string id)
    {
        var name = Composed(id);
        if (IsFit(name))
        {
            return name;
        }

        return Slug(id) is var slug && IsFit(slug) ? slug : Marked(id);
    }

    private static bool IsFit(string name) => !Forbidden.IsMatch(name) && !Unportable.IsMatch(name) && Encoding.UTF8.GetByteCount(name) <= LongestBytes;

    private static string Slug(string id) => NotInSlug.Replace(Composed(id), "-").Trim('-');

    private static string Marked(string id)
    {
        var room = LongestBytes - MarkLength - 1;
        var start = string.Concat(Slug(id).EnumerateRunes().TakeWhile(rune => (room -= rune.Utf8SequenceLength) >= 0));
        return $"{start}-{Fingerprint.Of(Encoding.UTF8.GetBytes(id))[..MarkLength]}".TrimStart('-');
    }

    // The round trip replaces half a surrogate pair, which cannot be normalised.
    private static string Composed(string text) => Ascii.IsValid(text) ? text : Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)).Normalize();
}
