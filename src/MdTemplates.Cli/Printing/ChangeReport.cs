using System.Text;
using System.Text.Json.Nodes;
using MdTemplates.Cli.Json;
using MdTemplates.Data;
using MdTemplates.Files.Json;

namespace MdTemplates.Cli.Printing;

/// <summary>Shows changes for a person to review: for each its path, what changes, and the evidence.</summary>
internal sealed class ChangeReport(string document, Palette palette)
{
    /// <summary>The characters of unchanged text that are shown on each side of an edit.</summary>
    private const int Context = 40;

    private static readonly JsonLayout Inline = new("", "", " ", "");

    public string Of(IEnumerable<Change> changes) => string.Concat(changes.Select(change =>
        $"{Heading(change)}\n{Indented(Body(change))}\n{Indented(Evidence(change))}\n\n"));

    private string Heading(Change change)
    {
        var path = palette.Strong(change.Path.Length > 0 ? SafeText.Line(change.Path) : "(the whole data)");
        var state = change.IsHeld ? $", {palette.Alert(change.IsClash ? "held: clash" : "held")} ({change.Code})" : "";
        return $"{path}  {ResultJson.Name(change.Kind)}{state}  {palette.Faint(SafeText.Line(Wording.Place(document, change.Span)))}";
    }

    private string Evidence(Change change) => palette.Faint($"confidence {Wording.Confidence(change.Confidence)}: {SafeText.Line(change.Reason)}");

    public string Body(Change change) => change switch
    {
        { IsClash: true } => $"base:     {Json(change.BaseValue)}\ndata:     {Json(change.OldValue)}\ndocument: {Json(change.NewValue)}",
        { Kind: ChangeKind.Added } => palette.Added(Json(change.NewValue)),
        { Kind: ChangeKind.Removed } => palette.Removed(Json(change.OldValue)),
        { Kind: ChangeKind.Moved } => $"from index {Json(change.OldValue)} to {Json(change.NewValue)}",
        _ when JsonText.IsString(change.OldValue, out var old) && JsonText.IsString(change.NewValue, out var @new) => Words(old, @new),
        { OldValue: JsonObject or JsonArray, NewValue: JsonObject or JsonArray } => Words(Json(change.OldValue), Json(change.NewValue)),
        _ => palette.Removed(Json(change.OldValue)) + palette.Added(Json(change.NewValue)),
    };

    public string Words(string old, string @new)
    {
        var pieces = WordDiff.Between(old, @new);
        var text = new StringBuilder();
        foreach (var (index, piece) in pieces.Index())
        {
            if (!piece.IsChanged)
                text.Append(Unchanged(piece.Old, index > 0 ? Context : 0, index < pieces.Count - 1 ? Context : 0));
            if (piece.IsChanged && piece.Old.Length > 0)
                text.Append(palette.Removed(Edited(piece.Old)));
            if (piece.IsChanged && piece.New.Length > 0)
                text.Append(palette.Added(Edited(piece.New)));
        }

        return text.ToString();
    }

    private string Unchanged(string text, int head, int tail)
    {
        if (text.Length <= head + tail + (Context / 2))
            return SafeText.Lines(text);

        // Cut at white space where there is some, and never inside a surrogate pair.
        var end = text.AsSpan(0, head).LastIndexOfAny(' ', '\n') is > 0 and var last ? last + 1 : head;
        var start = text.Length - tail + Math.Max(0, text.AsSpan(text.Length - tail).IndexOfAny(' ', '\n'));
        end -= char.IsLowSurrogate(text[end]) && end > 0 ? 1 : 0;
        start += start < text.Length && char.IsLowSurrogate(text[start]) ? 1 : 0;
        return SafeText.Lines(text[..end]) + palette.Faint("[…]") + SafeText.Lines(text[start..]);
    }

    // An added or removed line break would otherwise be invisible.
    private static string Edited(string text) => string.Join("↵\n", text.Split('\n').Select(SafeText.Lines));

    // Indentation also keeps a value from passing for a line of the report.
    public static string Indented(string text) => string.Join('\n', text.Split('\n').Select(line => line.Length > 0 ? "  " + line : ""));

    private static string Json(JsonNode? value) => JsonPrinter.Print(value, Inline);
}
