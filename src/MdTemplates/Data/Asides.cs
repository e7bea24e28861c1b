using System.Text.Json.Nodes;

namespace MdTemplates.Data;

/// <summary>
/// What a file says beside its data, such as its comments, travels in members with reserved names. It is then merged and recorded
/// as any other value is. No loop and no JSON text shows these members.
/// </summary>
internal static class Asides
{
    /// <summary>In an item of a file: the keys and indexes that lead to it.</summary>
    public const string Place = "#mdt:place";

    /// <summary>In an item of a file: what its <c>$ref</c>s name outside it, by reference.</summary>
    public const string References = "#mdt:refs";

    private const string CommentPrefix = "#comment:";

    public static bool IsName(string name) => name is ['#', ..] && (name is Place or References || KeyOfComment(name) is not null);

    /// <summary>The name of the member that holds the comment above a key of the same object.</summary>
    public static string CommentOf(string key) => CommentPrefix + key;

    public static string? KeyOfComment(string name) => name.StartsWith(CommentPrefix, StringComparison.Ordinal) ? name[CommentPrefix.Length..] : null;

    /// <summary>The members that are data.</summary>
    public static IEnumerable<KeyValuePair<string, JsonNode?>> Without(JsonObject members) => members.Where(member => !IsName(member.Key));
}
