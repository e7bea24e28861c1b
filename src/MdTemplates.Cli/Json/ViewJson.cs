using System.Text.Json.Nodes;
using MdTemplates.Files;

namespace MdTemplates.Cli.Json;

/// <summary>The result object of <c>mdt view --json</c>.</summary>
internal static class ViewJson
{
    public static JsonObject Of(ViewResult result, bool saved) => new()
    {
        ["status"] = result.Status == ResultStatus.Clean ? "clean" : "review",
        ["editedBy"] = EditedByName.Of(result.EditedBy),
        ["saved"] = saved,
        ["mutations"] = new JsonArray([.. result.Mutations.Select(Of)]),
        ["changes"] = new JsonArray([.. result.Changes.Select(ResultJson.Of)]),
        ["diagnostics"] = new JsonArray([.. result.Diagnostics.Select(ResultJson.Of)]),
    };

    public static string Name(MutationKind kind) => kind switch
    {
        MutationKind.Create => "create",
        MutationKind.Update => "update",
        MutationKind.Add => "add",
        MutationKind.Remove => "remove",
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    private static JsonObject Of(EntityMutation mutation) => new()
    {
        ["kind"] = Name(mutation.Kind),
        ["type"] = mutation.Type,
        ["id"] = mutation.Id,
        ["field"] = mutation.Field,
        ["target"] = mutation.Target,
        ["before"] = mutation.Before?.DeepClone(),
        ["after"] = mutation.After.DeepClone(),
    };
}
