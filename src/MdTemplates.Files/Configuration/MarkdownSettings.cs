using System.Text;
using System.Text.Json.Nodes;
using MdTemplates.Conventions.Objects;
using MdTemplates.Documents;

namespace MdTemplates.Files.Configuration;

/// <summary>Turns a Markdown file into settings. Each is worked out when it is first needed, which is dependency order.</summary>
internal sealed class MarkdownSettings
{
    private readonly SettingsFile file;
    private readonly Setting root;
    private readonly Includes includes;
    private readonly Expansion expansion;
    private readonly SettingsFile[] includers;
    private readonly Dictionary<Setting, JsonNode> resolved = [];
    private readonly List<Setting> waiting = [];

    private MarkdownSettings(SettingsFile file, Includes includes, Expansion expansion, SettingsFile[] includers)
    {
        (this.file, this.includes, this.expansion, this.includers) = (file, includes, expansion, includers);
        root = SettingsOutline.Read(file);
    }

    /// <summary>The settings, whose values are all text.</summary>
    /// <param name="text">The Markdown.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="fullPath">Its file; without one, nothing can be included.</param>
    /// <param name="including">Told the path of each included file, from the file's folder, before it is read.</param>
    /// <exception cref="FileException">The settings have a fault.</exception>
    public static JsonObject Load(string text, string name, string? fullPath, Action<string>? including = null)
    {
        var file = new SettingsFile(text, name, fullPath);
        var settings = new MarkdownSettings(file, new Includes(file, including), new Expansion(), []);
        return settings.Resolve(settings.root, 0).AsObject();
    }

    private static JsonNode? Member(JsonNode? group, string name) => group switch
    {
        JsonObject members => members.FirstOrDefault(member => member.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Value,
        JsonArray items when int.TryParse(name, out var index) => items.ElementAtOrDefault(index),
        _ => null,
    };

    private static string[] Steps(string path) => path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries);

    private JsonNode Resolve(Setting setting, int askedAt)
    {
        if (resolved.TryGetValue(setting, out var known))
        {
            return known;
        }

        if (waiting.IndexOf(setting) is >= 0 and var first)
        {
            throw SettingsMessages.Cycle(file, askedAt, waiting[first..].Append(setting).Select(link => link.Key).OfType<string>());
        }

        waiting.Add(setting);
        var value = expansion.Follow(file, askedAt, () => setting.Text is { } text ? Expand(setting, text) : Group(setting));
        waiting.RemoveAt(waiting.Count - 1);
        return resolved[setting] = value;
    }

    private JsonNode Group(Setting group) => group.IsList
        ? new JsonArray([.. group.Members.Select(element => Resolve(element, element.Offset))])
        : new JsonObject(group.Members.Select(member => KeyValuePair.Create<string, JsonNode?>(member.Key!, Resolve(member, member.Offset))));

    private JsonNode Expand(Setting setting, string text)
    {
        var expanded = new StringBuilder();
        var position = 0;
        foreach (var reference in Reference.In(setting, file))
        {
            if (!setting.IsProse && reference.End - reference.Start == text.Length)
            {
                return expansion.Copy(Evaluate(reference.Expression, reference.Offset), file, reference.Offset);
            }

            expanded.Append(text.AsSpan(position..reference.Start)).Append(TextOf(reference.Expression, reference.Offset));
            position = reference.End;
        }

        return expanded.Append(text.AsSpan(position)).ToString();
    }

    private string TextOf(Expression expression, int offset)
    {
        var text = (Evaluate(expression, offset) as JsonValue)?.GetValue<string>() ?? throw SettingsMessages.NotText(file, offset);
        expansion.Charge(text.Length, file, offset);
        return text;
    }

    private JsonNode Evaluate(Expression expression, int offset) => expression switch
    {
        { Arguments: [], Quoted: { } text } => (JsonNode)text,
        { Arguments: [] } => Find(expression.Word, offset) ?? throw SettingsMessages.Unknown(file, offset, expression.Word),
        { Word: "append" } => expansion.Follow(file, offset, () => string.Concat(expression.Arguments.Select(part => TextOf(part, offset)))),
        { Word: "includeTextFile", Arguments: [var path] } => (JsonNode)Read(path, offset).Text.ReplaceLineEnds().TrimEnd('\n'),
        { Word: "includeSettings", Arguments: [var path] } => Include(Read(path, offset), null, offset),
        { Word: "includeSettings", Arguments: [var path, var heading] } => Include(Read(path, offset), TextOf(heading, offset), offset),
        _ => throw SettingsMessages.Malformed(file, offset),
    };

    private JsonNode? Find(string path, int offset)
    {
        var steps = Steps(path);
        if (steps is ["settings", _, ..] && root.Find("settings") is null)
        {
            steps = steps[1..];
        }

        // Only the setting itself is resolved, not the groups on the way, which may hold the one that asks.
        var (setting, taken) = (root, 0);
        for (; taken < steps.Length && setting.Text is null; taken++)
        {
            if (setting.Find(steps[taken]) is not { } member)
            {
                return null;
            }

            setting = member;
        }

        return steps[taken..].Aggregate<string, JsonNode?>(Resolve(setting, offset), Member);
    }

    private SettingsFile Read(Expression path, int offset)
    {
        var included = includes.Read(expansion.Follow(file, offset, () => TextOf(path, offset)).GetValue<string>(), file, offset);
        expansion.Charge(included.Text.Length, file, offset);
        return included;
    }

    private JsonNode Include(SettingsFile included, string? heading, int offset)
    {
        SettingsFile[] chain = [.. includers, file];
        if (Array.FindIndex(chain, link => link.Path == included.Path) is >= 0 and var first)
        {
            throw SettingsMessages.Cycle(file, offset, chain[first..].Append(included).Select(link => Path.GetFileName(link.Name)));
        }

        var settings = new MarkdownSettings(included, includes, expansion, chain);
        if (heading is null)
        {
            return settings.Resolve(settings.root, 0);
        }

        return settings.Find(heading, 0) ?? settings.Find(string.Join('.', Steps(heading).Select(Labels.CamelCase)), 0)
            ?? throw SettingsMessages.Unknown(file, offset, heading);
    }
}
