using System.Text.Json;
using MdTemplates.Files.Reviewing;

namespace MdTemplates.Cli.Serving;

/// <summary>All that a tab has done with a document. Each request says it anew, so the server keeps nothing for a tab.</summary>
internal sealed record PageRequest(string Document, PageEdit Edit)
{
    /// <summary>The files are read anew, without waiting for the watch to notice a change.</summary>
    public bool IsFresh { get; private init; }

    public bool LoadsImages { get; private init; }

    public string? Consent { get; private init; }

    /// <exception cref="InvalidOperationException">A member has another type.</exception>
    public static PageRequest Of(JsonElement body)
    {
        var edit = new PageEdit
        {
            Text = Member(body, "text")?.GetString(),
            TypedOver = Member(body, "typedOver")?.GetString(),
            EditedBy = Member(body, "byModel")?.GetBoolean() == true ? EditedBy.Model : null,
            Decisions = [.. Member(body, "decisions")?.EnumerateArray().Select(each => KeyValuePair.Create(Required(each, "id"), DecisionOf(each))) ?? []],
        };
        if (edit is { Text: not null, TypedOver: null })
            throw ServeMessages.BadRequest("'text' needs 'typedOver', or it could overwrite a newer page.");

        return new PageRequest(Required(body, "document"), edit)
        {
            IsFresh = Member(body, "fresh")?.GetBoolean() == true,
            LoadsImages = Member(body, "images")?.GetBoolean() == true,
            Consent = Member(body, "consent")?.GetString(),
        };
    }

    private static Decision DecisionOf(JsonElement decision) => Required(decision, "kind") switch
    {
        nameof(DecisionKind.Take) => Decision.Take,
        nameof(DecisionKind.Drop) => Decision.Drop,
        nameof(DecisionKind.SameItem) => Decision.SameItem,
        nameof(DecisionKind.NewItem) => Decision.NewItem,
        nameof(DecisionKind.Write) => Decision.Write(Required(decision, "text")),
        nameof(DecisionKind.MoveTo) => Decision.MoveTo(Required(decision, "text")),
        var other => throw ServeMessages.BadRequest($"'{other}' is no kind of decision."),
    };

    private static string Required(JsonElement owner, string name) =>
        Member(owner, name)?.GetString() ?? throw ServeMessages.BadRequest($"'{name}' is missing.");

    private static JsonElement? Member(JsonElement owner, string name) =>
        owner.TryGetProperty(name, out var member) && member.ValueKind != JsonValueKind.Null ? member : null;
}
