using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Data;
using MdTemplates.Files.Storage;
using MdTemplates.Files.Yaml;
using MdTemplates.Syntax;

namespace MdTemplates.Files.Projects.Planning;

/// <summary>Reads mdt.yaml, and lists all its faults with their places.</summary>
internal sealed class SettingsReader
{
    private static readonly string[] Required = ["template", "data", "document"];

    private readonly List<Diagnostic> faults = [];
    private readonly LineMap lines;

    private SettingsReader(string text) => lines = new LineMap(text);

    public static List<Mapping> Read(TextFile file)
    {
        var data = new YamlDataText(file.Text, file.Name).Data as JsonObject;
        var syntax = new YamlSyntaxReader(new YamlSource(file.Text, "\n")).Read();
        var reader = new SettingsReader(file.Text);
        var mappings = reader.Project(data ?? [], syntax);
        return reader.faults.Count == 0 ? mappings : throw new FileException(file.Name, reader.faults);
    }

    private static YamlEntry? Entry(YamlSyntax? owner, string key) => owner?.Entries.Find(entry => entry.Name == key);

    private List<Mapping> Project(JsonObject data, YamlSyntax? syntax)
    {
        // A newer version may have keys that this one does not know, so it comes first.
        if (!int.TryParse(data["version"]?.ToJsonString(), out var version) || version < 1)
        {
            Fault(syntax, "version", "Expected 'version: 1'.");
        }
        else if (version > 1)
        {
            throw ProjectMessages.Newer(ProjectFolder.Settings, version, Place(syntax, "version"));
        }

        RefuseUnknown(data, syntax, ["version", "editedBy", "culture", "documents"]);
        var editedBy = EditorIn(data, syntax) ?? EditedBy.Auto;
        var culture = CultureIn(data, syntax);
        if (data["documents"] is not JsonArray list)
        {
            Fault(syntax, "documents", "Expected 'documents', a list whose entries have a template, data and a document.");
            return [];
        }

        var entries = Entry(syntax, "documents")?.Value.Entries;
        return [.. list.Select((item, index) => Mapping(item as JsonObject ?? [], entries?.ElementAtOrDefault(index)?.Value, editedBy, culture))];
    }

    private Mapping Mapping(JsonObject data, YamlSyntax? syntax, EditedBy usualEditor, CultureInfo? usualCulture)
    {
        RefuseUnknown(data, syntax, [.. Required, "items", "id", "region", "editedBy", "culture", "keys"]);
        string? Text(string key)
        {
            if (JsonText.IsString(data[key], out var text) && text.Length > 0)
            {
                return ProblemOf(key, text, data.ContainsKey("items")) is { } problem ? Fault(syntax, key, problem) : text;
            }

            return data.ContainsKey(key) || Required.Contains(key) ? Fault(syntax, key, $"Expected '{key}' with a text. Quote one that starts with a bracket or a star.") : null;
        }

        string FileName(string key) => string.Join('/', (Text(key) ?? "").Split('/').Where(part => part is not ("" or ".")));

        return new Mapping(FileName("template"), FileName("data"), FileName("document"), Place(syntax, "data"))
        {
            Items = Text("items") is var items && items == "." ? "" : items,
            IdField = Text("id") ?? "id",
            Region = Text("region"),
            EditedBy = EditorIn(data, syntax) ?? usualEditor,
            Culture = CultureIn(data, syntax) ?? usualCulture,
            Keys = KeysIn(data, syntax),
        };
    }

    private CultureInfo? CultureIn(JsonObject data, YamlSyntax? syntax)
    {
        var culture = JsonText.IsString(data["culture"], out var name) ? CultureName.Parse(name) : null;
        if (culture is null && data.ContainsKey("culture"))
        {
            Fault(syntax, "culture", $"'culture' is '{data["culture"]}'; expected {CultureName.Expected}.");
        }

        return culture;
    }

    private Dictionary<string, IReadOnlyList<string>>? KeysIn(JsonObject data, YamlSyntax? syntax)
    {
        var keys = ItemKeys.Parse(data["keys"]);
        if (keys is null && data.ContainsKey("keys"))
        {
            Fault(syntax, "keys", $"Expected 'keys' to be {ItemKeys.Expected}.");
        }

        return keys;
    }

    private EditedBy? EditorIn(JsonObject data, YamlSyntax? syntax)
    {
        var editedBy = JsonText.IsString(data["editedBy"], out var name) ? EditedByName.Parse(name) : null;
        if (editedBy is null && data.ContainsKey("editedBy"))
        {
            Fault(syntax, "editedBy", $"Expected 'editedBy' to be {EditedByName.Choices}.");
        }

        return editedBy;
    }

    private static string? ProblemOf(string key, string text, bool hasItems)
    {
        if (Required.Contains(key) && (text[0] == '/' || text.AsSpan().ContainsAny('\\', ':') || text.Split('/').Contains("..")))
        {
            return $"'{text}' must be a path inside the project's folder, with forward slashes and no '..'.";
        }

        var placeholders = hasItems ? @"\{(name|path|id)\}" : @"\{(name|path)\}";
        return key switch
        {
            "document" or "region" when Regex.Replace(text, placeholders, "").AsSpan().ContainsAny('{', '}') =>
                $"'{text}' has an unknown placeholder. Use {{name}}, {{path}} or, with 'items', {{id}}.",
            "id" when !hasItems => "'id' names the field that identifies an item, so it needs 'items'.",
            "items" when text != "." => PathProblem(text),
            _ => null,
        };
    }

    private static string? PathProblem(string path)
    {
        try
        {
            DataPath.Parse(path);
            return null;
        }
        catch (ArgumentException error)
        {
            return error.Message;
        }
    }

    private void RefuseUnknown(JsonObject data, YamlSyntax? syntax, string[] known)
    {
        foreach (var key in data.Select(member => member.Key).Except(known))
        {
            Fault(syntax, key, $"Unknown key '{key}'. Expected one of: {string.Join(", ", known)}.");
        }
    }

    private string? Fault(YamlSyntax? owner, string key, string problem)
    {
        faults.Add(ProjectMessages.BadSetting(problem, Place(owner, key)));
        return null;
    }

    private SourceSpan Place(YamlSyntax? owner, string key)
    {
        var offset = Entry(owner, key)?.Start ?? owner?.Start ?? 0;
        return lines.Span(offset, offset);
    }
}
