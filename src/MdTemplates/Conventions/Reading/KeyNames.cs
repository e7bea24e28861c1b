using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace MdTemplates.Conventions.Reading;

/// <summary>Makes keys from labels.</summary>
internal static class KeyNames
{
    private static readonly Regex WordBreak = new(@"[\s_-]+|(?<=\p{Ll})(?=\p{Lu})");

    public static string Spell(string label, KeyCasing casing)
    {
        string[] words = [.. WordBreak.Split(label).Where(word => word.Length > 0).Select(word => word.ToLowerInvariant())];
        return casing switch
        {
            _ when words.Length == 0 => label,
            KeyCasing.Camel => words[0] + string.Concat(words.Skip(1).Select(word => char.ToUpperInvariant(word[0]) + word[1..])),
            KeyCasing.Snake => string.Join('_', words),
            KeyCasing.Kebab => string.Join('-', words),
            KeyCasing.Lower => label.ToLowerInvariant(),
            _ => label,
        };
    }

    /// <summary>A repeated name gets <c>_2</c>, <c>_3</c> and so on, but never a name that another has of its own.</summary>
    public static List<string> Unique(IReadOnlyList<string> names)
    {
        var taken = names.ToHashSet();
        Dictionary<string, int> counts = [];
        List<string> keys = [];
        foreach (var name in names)
        {
            var key = name;
            if (!counts.TryAdd(name, 1))
            {
                do
                {
                    key = $"{name}_{++counts[name]}";
                }
                while (!taken.Add(key));
            }

            keys.Add(key);
        }

        return keys;
    }

    public static JsonObject ToObject(IReadOnlyList<(string Name, JsonNode? Value)> members) =>
        new(Unique([.. members.Select(member => member.Name)]).Select((key, i) => KeyValuePair.Create(key, members[i].Value)));
}
