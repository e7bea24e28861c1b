using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Binding.Patching;

/// <summary>Syncs a page that has one value, given the text that an editor saved in the value's place.</summary>
internal static class Value
{
    public const string InBlock = "# Before\n\n{v}\n\n## After\n";

    public static SyncResult<JsonNode> Sync(string old, string saved, string template = InBlock) =>
        new Page(template, Data(old)).Sync(template.Replace("{v}", saved), new SyncOptions { EditedBy = EditedBy.Editor });

    public static string Data(string value) => Page.Text(new JsonObject { ["v"] = value });

    /// <summary>Checks the patch with the old value in LF, and again in CRLF.</summary>
    public static void IsPatched(string old, string saved, string stored)
    {
        Sync(old, saved).IsClean(Data(stored));
        if (old.Contains('\n'))
        {
            Sync(old.Replace("\n", "\r\n"), saved).IsClean(Data(stored.Replace("\n", "\r\n")));
        }
    }
}
