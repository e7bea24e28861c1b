using System.Text.Json.Nodes;
using MdTemplates.Cli.Printing;
using MdTemplates.Data;
using MdTemplates.Files.Json;

namespace MdTemplates.Cli.Serving;

/// <summary>What a card shows of one item. <c>types.js</c> has its shape.</summary>
internal static class ItemJson
{
    private static readonly JsonLayout Inline = new("", "", " ", "");

    public static JsonNode Of(ReviewItem item, IReadOnlyDictionary<string, Decision> decisions) => new JsonObject
    {
        ["id"] = item.Id,
        ["kind"] = item.Kind.ToString(),
        ["action"] = item.Change?.Kind.ToString(),
        ["label"] = SafeText.Line(item.Label),
        ["reason"] = SafeText.Line(item.Reason),
        ["code"] = item.Code,
        ["start"] = item.Span.Start,
        ["length"] = item.Span.Length,
        ["isOpen"] = item.IsOpen,
        ["objection"] = item.Objection,
        ["decision"] = item.Decision?.Kind.ToString(),
        ["answer"] = item.Decision?.Text,
        ["choices"] = new JsonArray([.. item.Choices.Select(choice => (JsonNode)choice.ToString())]),
        ["targets"] = new JsonArray([.. item.Targets.Select(target => new JsonObject { ["path"] = target.Path, ["label"] = SafeText.Line(target.Label) })]),
        ["value"] = item.Choices.Contains(DecisionKind.Write) ? Spell(item.Change?.NewValue) : null,
        ["diff"] = item.Change is { } change ? Diff(change) : DiffJson.Words(item.Text ?? "", item.Text ?? ""),
        ["sides"] = item.Change is { IsClash: true } clash ? Sides(clash) : null,
        ["parts"] = new JsonArray([.. (item.Change?.Parts ?? []).Select(part => new JsonObject
        {
            ["id"] = part.Id,
            ["diff"] = DiffJson.Words(part.OldText.Trim('\n'), part.NewText.Trim('\n')),
            ["decision"] = (decisions.GetValueOrDefault(part.Id) ?? item.Decision)?.Kind.ToString(),
        })]),
    };

    private static JsonArray Diff(Change change) => change switch
    {
        { Kind: ChangeKind.Added } => DiffJson.Whole("", Show(change.NewValue)),
        { Kind: ChangeKind.Removed } => DiffJson.Whole(Show(change.OldValue), ""),
        { Kind: ChangeKind.Moved } => DiffJson.Whole(Position(change.OldValue), Position(change.NewValue)),
        _ when JsonText.IsString(change.OldValue, out var old) && JsonText.IsString(change.NewValue, out var @new) => DiffJson.Words(old, @new),
        { OldValue: JsonObject or JsonArray, NewValue: JsonObject or JsonArray } => DiffJson.Words(Show(change.OldValue), Show(change.NewValue)),

        // The quotes tell a number from the same digits as text.
        _ => DiffJson.Whole(Json(change.OldValue), Json(change.NewValue)),
    };

    private static JsonObject Sides(Change clash) => new()
    {
        ["base"] = SafeText.Lines(Show(clash.BaseValue)),
        ["data"] = SafeText.Lines(Show(clash.OldValue)),
        ["page"] = SafeText.Lines(Show(clash.NewValue)),
    };

    private static string Position(JsonNode? index) => int.TryParse(Json(index), out var number) ? $"position {number + 1}" : Json(index);

    private static string Show(JsonNode? value) => value switch
    {
        null => "(nothing)",
        JsonObject { Count: > 0 } members => string.Join('\n', members.Select(member => $"{member.Key}: {Spell(member.Value)}")),
        _ => Spell(value) is { Length: > 0 } text ? text : "(empty)",
    };

    private static string Spell(JsonNode? value) => JsonText.IsString(value, out var text) ? text : Json(value);

    private static string Json(JsonNode? value) => JsonPrinter.Print(value, Inline);
}
