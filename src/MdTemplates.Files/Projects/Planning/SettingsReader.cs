using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Builtins;
using MdTemplates.Data;
using MdTemplates.Files.Storage;
using MdTemplates.Files.Yaml;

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
            throw ProjectMessages.Newer(ProjectFolder.Settings, version, 1, Place(syntax, "version"));
        }

        RefuseUnknown(data, syntax, ["version", "editedBy", "culture", "exclude", "passThrough", "documents"]);
        var exclude = GlobsIn(data, syntax);
        var functions = FunctionsIn(data, syntax);
        var editedBy = EditorIn(data, syntax) ?? EditedBy.Auto;
        var culture = CultureIn(data, syntax);
        if (data["documents"] is not JsonArray list)
        {
            Fault(syntax, "documents", "Expected 'documents', a list whose entries have a template, data and a document.");
            return [];
        }

        var entries = Entry(syntax, "documents")?.Value.Entries;
        return [.. list.Select((item, index) => Mapping(item as JsonObject ?? [], entries?.ElementAtOrDefault(index)?.Value, editedBy, culture))
            .Select(mapping => mapping with { Exclude = [.. exclude, .. mapping.Exclude], PassThrough = [.. functions, .. mapping.PassThrough] })];
    }

    private Mapping Mapping(JsonObject data, YamlSyntax? syntax, EditedBy usualEditor, CultureInfo? usualCulture)
    {
        RefuseUnknown(data, syntax, [.. Required, "items", "id", "region", "editedBy", "culture", "keys", "create", "exclude", "passThrough"]);
        string? Text(string key)
        {
            if (JsonText.IsString(data[key], out var text) && text.Length > 0)
            {
                return ProblemOf(key, text, data.ContainsKey("items")) is { } problem ? Fault(syntax, key, problem) : text;
            }

            return data.ContainsKey(key) || Required.Contains(key) ? Fault(syntax, key, $"Expected '{key}' with a text. Quote one that starts with a bracket or a star.") : null;
        }

        string FileName(string key) => Tidied(Text(key) ?? "");

        return new Mapping(FileName("template"), FileName("data"), FileName("document"), Place(syntax, "data"))
        {
            Items = Text("items") is var items && items == "." ? "" : items,
            Id = Text("id"),
            Creates = CreatesIn(data, syntax),
            Exclude = GlobsIn(data, syntax),
            Region = Text("region"),
            EditedBy = EditorIn(data, syntax) ?? usualEditor,
            Culture = CultureIn(data, syntax) ?? usualCulture,
            PassThrough = FunctionsIn(data, syntax),
            Keys = KeysIn(data, syntax),
        };
    }

    private bool CreatesIn(JsonObject data, YamlSyntax? syntax)
    {
        var kind = data["create"]?.GetValueKind();
        if (data.ContainsKey("create") && kind is not (JsonValueKind.True or JsonValueKind.False))
        {
            Fault(syntax, "create", "Expected 'create' to be true or false.");
        }
        else if (kind == JsonValueKind.True && (data.ContainsKey("region") || !Plan.Placeholder.IsMatch($"{data["document"]}")))
        {
            Fault(syntax, "create", "'create' makes data for new pages, so it needs a placeholder in 'document', and no 'region'.");
        }

        return kind == JsonValueKind.True;
    }

    private List<string> GlobsIn(JsonObject data, YamlSyntax? syntax)
    {
        List<JsonNode?> given = data["exclude"] is JsonArray list ? [.. list] : data.ContainsKey("exclude") ? [data["exclude"]] : [];
        List<string> globs = [];
        foreach (var each in given)
        {
            var problem = JsonText.IsString(each, out var glob) && glob.Length > 0
                ? ProblemOf("data", glob, hasItems: false)
                : "Expected 'exclude' to be a glob or a list of globs. Quote one that starts with a star.";
            globs.Add(problem is null ? Tidied(glob!) : Fault(syntax, "exclude", problem) ?? "");
        }

        return globs;
    }

    private List<string> FunctionsIn(JsonObject data, YamlSyntax? syntax)
    {
        var names = FunctionNames.Parse(data["passThrough"]);
        if (names is null && data.ContainsKey("passThrough"))
        {
            Fault(syntax, "passThrough", $"Expected 'passThrough' to be {FunctionNames.Expected}.");
        }

        return names ?? [];
    }

    private static string Tidied(string path) => string.Join('/', path.Split('/').Where(part => part is not ("" or ".")));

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
        if (key == "template" && BuiltinTemplates.IsNamedBy(text))
        {
            return null;
        }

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
            ItemPattern.Parse(path);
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
