namespace MdTemplates.Files;

/// <summary>The names of <see cref="EditedBy"/> in settings, flags and JSON. They are permanent, so none is derived from a C# name.</summary>
internal static class EditedByName
{
    public const string Choices = "auto, hand, editor or model";

    public static string[] All => [.. Enum.GetValues<EditedBy>().Select(Of)];

    public static string Of(EditedBy editedBy) => editedBy switch
    {
        EditedBy.Auto => "auto",
        EditedBy.Hand => "hand",
        EditedBy.Editor => "editor",
        EditedBy.Model => "model",
        _ => throw new ArgumentOutOfRangeException(nameof(editedBy)),
    };

    public static EditedBy? Parse(string? name) => name switch
    {
        "auto" => EditedBy.Auto,
        "hand" => EditedBy.Hand,
        "editor" => EditedBy.Editor,
        "model" => EditedBy.Model,
        _ => null,
    };
}
