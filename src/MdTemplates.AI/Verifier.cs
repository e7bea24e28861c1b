using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Data;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Typing;

namespace MdTemplates.AI;

/// <summary>Checks an answer against the question: it touches only the open slots, fits their types, and says only what the passages say.</summary>
internal sealed class Verifier(Question question, bool appliesChanges)
{
    private readonly PassageSearch search = new(question);
    private readonly List<string> faults = [];
    private readonly List<(string Text, bool IsWhole)> numerals = [];

    /// <summary>The suggestions that passed, and what is wrong with the rest, in words for the model and the user alike.</summary>
    public (List<Suggestion> Suggestions, List<string> Faults) Check(string text)
    {
        if (Parse(text) is not { } answer)
        {
            return ([], ["The answer is not a JSON object."]);
        }

        // Such an answer follows some other instruction than ours, so none of it is trusted.
        if (answer.Select(member => member.Key).FirstOrDefault(path => !question.Slots.Exists(slot => slot.Name == path)) is { } other)
        {
            return ([], [$"The answer has {Quote.Of(other.AsSpan())}, which was not asked for."]);
        }

        List<Suggestion> suggestions = [];
        foreach (var slot in question.Slots.Where(slot => answer[slot.Name] is not null))
        {
            var (before, places) = (faults.Count, new List<SourceSpan>());
            numerals.Clear();
            var value = Check(answer[slot.Name], slot.Shape, slot.Name, places);
            if (faults.Count == before)
            {
                CheckOmissions(slot, value);
            }

            if (faults.Count == before && (slot.Computed?.Span ?? Cover(places)) is { } span)
            {
                suggestions.Add(new Suggestion(slot, value, span, EvidenceFor(slot, span)) { Said = answer[slot.Name] });
            }
        }

        // The inputs of one computed text give it only together, so they wait together.
        var partlyShown = suggestions.Where(suggestion => suggestion.Slot.HidesPartOf(suggestion.Value)).Select(suggestion => suggestion.Span).ToHashSet();
        return (suggestions.ConvertAll(each => partlyShown.Contains(each.Span) ? each with { Evidence = each.Evidence.And(ModelMessages.PartlyShown) } : each), faults);
    }

    // Servers that ignore the schema often put the object in a fence.
    public static JsonObject? Parse(string text)
    {
        var (start, end) = (text.IndexOf('{'), text.LastIndexOf('}'));
        try
        {
            var answer = start < 0 || end < start ? null : JsonNode.Parse(text[start..(end + 1)], documentOptions: new JsonDocumentOptions { AllowDuplicateProperties = false });
            return answer?.ToJsonString() is null ? null : answer.AsObject();
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    private static IEnumerable<JsonNode> ScalarsIn(JsonNode? value) => value is JsonValue ? [value] : JsonText.ValuesOf(value).SelectMany(ScalarsIn);

    // What an item is looked for by.
    private static JsonNode? NameOf(JsonNode? item) =>
        ScalarsIn(item).FirstOrDefault(scalar => JsonText.IsString(scalar, out _)) ?? ScalarsIn(item).FirstOrDefault();

    private Evidence EvidenceFor(OpenSlot slot, SourceSpan span)
    {
        var own = (slot.Computed is null ? ModelMessages.FoundInText : ModelMessages.RendersAsShown) with { Code = appliesChanges ? null : ModelMessages.HeldCode };
        var doubt = question.Doubts.At(question.Document.Within(span.Start, span.Start + span.Length));

        // The model knows no better than the engine which of two readings a number has.
        var context = new NumberContext(question.Culture, slot.Draft.Original, ScalarsIn(slot.Shown));
        var twoReadings = numerals.Select(numeral => NumberReading.Of(numeral.Text, numeral.IsWhole, context).Doubt).FirstOrDefault(each => each is not null);
        return own.And(doubt.IsDamage ? doubt : null).And(twoReadings);
    }

    private SourceSpan? Cover(List<SourceSpan> places) =>
        places.Count == 0 ? null : question.Document.Lines.Span(places.Min(place => place.Start), places.Max(place => place.Start + place.Length));

    private JsonNode? Check(JsonNode? value, Shape shape, string path, List<SourceSpan> places)
    {
        switch (shape.Kind, value)
        {
            case (DataKind.List, JsonArray items):
                CheckAdditions(items, path);
                return new JsonArray([.. items.Select((item, index) => Check(item, shape.Element!, $"{path}[{index}]", places))]);
            case (DataKind.Object, JsonObject members) when members.All(member => shape.Members.ContainsKey(member.Key)):
                return new JsonObject(members.Where(member => member.Value is not null)
                    .Select(member => KeyValuePair.Create(member.Key, Check(member.Value, shape.Members[member.Key], $"{path}.{member.Key}", places))));
            case (DataKind.Boolean, JsonObject { Count: 2 } said) when !shape.IsInput && DataType.KindOf(said["value"]) == DataKind.Boolean && JsonText.IsString(said["quote"], out _):
                Find(said["quote"], path, places);
                return said["value"]!.DeepClone();
            case (not (DataKind.List or DataKind.Object), JsonValue scalar) when Fit(scalar, shape) is { } typed:
                if (shape.IsInput || Find(scalar, path, places) is not { } place)
                {
                    return typed.DeepClone();
                }

                if (scalar.GetValueKind() == JsonValueKind.Number)
                {
                    numerals.Add((question.Document.Slice(place).ToString(), shape.Kind == DataKind.Integer));
                }

                // The model's own spelling could carry what means nothing on the page, such as a link definition.
                return shape.Kind == DataKind.Text ? TextAt(place, shape) : typed.DeepClone();
            default:
                faults.Add($"{Quote.Of(value)} does not fit the type of {path}.");
                return null;
        }
    }

    private static JsonNode? Fit(JsonValue value, Shape shape) => (shape.Kind, DataType.KindOf(value)) switch
    {
        (DataKind.Any, _) or (DataKind.Text, DataKind.Text) => value,
        (DataKind.Boolean, DataKind.Boolean) => shape.IsInput ? value : null,
        (DataKind.Number or DataKind.Integer, DataKind.Number) or (not (DataKind.Text or DataKind.Number or DataKind.Integer or DataKind.Boolean), DataKind.Text) =>
            Conversion.Of(value.ToString(), shape.Type, value, new NumberContext(CultureInfo.InvariantCulture)) is { Evidence.Holds: false } conversion
                ? conversion.Value
                : null,
        _ => null,
    };

    private TokenRange? Find(JsonNode? sought, string path, List<SourceSpan> places)
    {
        if (search.PlacesOf(sought).Take(1).ToList() is [var place])
        {
            places.Add(question.Document.SpanOf(place));
            return place;
        }

        faults.Add($"{Quote.Of(sought)}, given for {path}, is not in the document's unplaced text.");
        return null;
    }

    private string TextAt(TokenRange place, Shape shape) => shape.IsPlain || (shape.IsVerbatim && !Token.HasStructure(question.Document.Slice(place)))
        ? Token.TextOf(question.Document.Slice(place)).Trim()
        : SourceText.Of(question.Document, place, Spelling.Unwrapped);

    // One mention bears out one item.
    private void CheckAdditions(JsonArray items, string path)
    {
        foreach (var twins in items.OfType<JsonNode>().GroupBy(item => item.ToJsonString()))
        {
            if (NameOf(twins.First()) is not { } name)
            {
                faults.Add($"{path} has an item with no values.");
            }
            else if (search.PlacesOf(name).Take(twins.Count()).Count() is > 0 and var mentions && mentions < twins.Count())
            {
                faults.Add($"{path} has {Quote.Of(name)} more often than the document does.");
            }
        }
    }

    // An item that is left out would be deleted or overwritten, which the passages must bear out.
    private void CheckOmissions(OpenSlot slot, JsonNode? value)
    {
        if ((slot.Shown, value) is not (JsonArray before, JsonArray after))
        {
            return;
        }

        var paired = JsonText.PairItems(before, after).Select(pair => pair.Old).ToHashSet();
        var given = ScalarsIn(after).SelectMany(search.PlacesOf).Distinct().ToList();
        for (var old = 0; old < before.Count; old++)
        {
            var name = NameOf(before[old]);
            var mentions = search.PlacesOf(name).ToList();
            if (mentions.Count > 0 && !(paired.Contains(old) && mentions.Exists(mention => given.Exists(place => place.Contains(mention)))))
            {
                faults.Add($"{slot.Name} leaves out {Quote.Of(name)}, which the document still has.");
            }
        }
    }
}
