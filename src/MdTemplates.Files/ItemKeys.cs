using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Syntax;

namespace MdTemplates.Files;

/// <summary>Reads <see cref="SyncOptions.Keys"/> as settings, flags and requests give them.</summary>
internal static class ItemKeys
{
    public const string Expected = "a map from a list's data path, such as teams[].members, to a field's name or a list of them";

    /// <summary>Null unless each member has a path for its name, and one or more fields.</summary>
    public static Dictionary<string, IReadOnlyList<string>>? Parse(JsonNode? map)
    {
        if (map is not JsonObject members)
        {
            return null;
        }

        Dictionary<string, IReadOnlyList<string>> keys = [];
        foreach (var (path, value) in members)
        {
            List<JsonNode?> given = value is JsonArray list ? [.. list] : [value];
            var fields = given.ConvertAll(field => JsonText.IsString(field, out var name) ? name : "");
            if (!TryAdd(keys, path, fields))
            {
                return null;
            }
        }

        return keys;
    }

    /// <summary>False for a malformed path, a list that has its key already, or a missing field. The path <c>.</c> is the data itself.</summary>
    public static bool TryAdd(Dictionary<string, IReadOnlyList<string>> keys, string path, IReadOnlyList<string> fields)
    {
        path = path == "." ? "" : path;
        return IsPath(path) && fields.Count > 0 && !fields.Any(string.IsNullOrWhiteSpace) && keys.TryAdd(path, fields);
    }

    private static bool IsPath(string path)
    {
        try
        {
            DataPath.Parse(path.Replace("[]", "[0]", StringComparison.Ordinal));
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}
