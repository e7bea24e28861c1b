using System.Text.Json;
using MdTemplates.Documents;

namespace MdTemplates.Cli.Agents;

/// <summary>The arguments of one call. A null stands for one that is left out, as some clients send them all.</summary>
internal sealed class AgentArguments
{
    private readonly Dictionary<string, JsonElement> given;

    public AgentArguments(IEnumerable<KeyValuePair<string, JsonElement>>? arguments, List<string> known)
    {
        given = (arguments ?? []).Where(each => each.Value.ValueKind != JsonValueKind.Null).ToDictionary();
        if (given.Keys.FirstOrDefault(name => !known.Contains(name)) is { } unknown)
            throw AgentRefusal.BadArgument($"There is no argument '{unknown}'. This tool takes {string.Join(", ", known)}.");
    }

    public string? Text(string name) => given.TryGetValue(name, out var value) ? TextOf(value, name) : null;

    public string Required(string name) => Text(name) ?? throw AgentRefusal.BadArgument($"'{name}' is missing.");

    public int? Count(string name, int most)
    {
        if (!given.TryGetValue(name, out var value))
            return null;

        return value.ValueKind == JsonValueKind.Number && value.TryGetInt32(out var count) && count >= 1 && count <= most
            ? count
            : throw AgentRefusal.BadArgument($"'{name}' must be a whole number from 1 to {most}.");
    }

    /// <summary>The page that the arguments make of the one that was read.</summary>
    public string Edited(string read) => (Text("page"), given.TryGetValue("replacements", out var list)) switch
    {
        ({ } page, false) => page.ReplaceLineEnds(),
        (null, true) when list.ValueKind == JsonValueKind.Array && list.GetArrayLength() > 0 =>
            Replacement.Apply(read, [.. list.EnumerateArray().Select(ReplacementOf)]),
        _ => throw AgentRefusal.BadArgument("Give either 'page', or a list of at least one item as 'replacements'."),
    };

    private static Replacement ReplacementOf(JsonElement item, int index)
    {
        var name = $"replacements[{index}]";
        return item.ValueKind == JsonValueKind.Object && item.GetPropertyCount() == 2
            && item.TryGetProperty("old", out var old) && item.TryGetProperty("new", out var @new) && TextOf(old, name + ".old") is { Length: > 0 } sought
            ? new Replacement(name, sought.ReplaceLineEnds(), TextOf(@new, name + ".new").ReplaceLineEnds())
            : throw AgentRefusal.BadArgument($"{name} must have just 'old', which is not empty, and 'new'.");
    }

    private static string TextOf(JsonElement value, string name)
    {
        try
        {
            return value.GetString() ?? throw new InvalidOperationException();
        }
        catch (InvalidOperationException)
        {
            // Half of a surrogate pair is valid JSON, and ends here too.
            throw AgentRefusal.BadArgument($"'{name}' must be a string of valid Unicode.");
        }
    }
}
