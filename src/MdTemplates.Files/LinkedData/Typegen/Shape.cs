using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace MdTemplates.Files.LinkedData.Typegen;

/// <summary>What all the values in one place of the documents have in common. The order in which they are added makes no difference.</summary>
internal sealed class Shape
{
    private const int DecimalDigits = 28;
    private static readonly Regex Instant = new(@"^[0-9]{4}-[0-9]{2}-[0-9]{2}T[0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]{1,7})?(Z|[-+][0-9]{2}:[0-9]{2})\z");

    private int values;
    private int objects;

    public Kinds Kinds { get; private set; }

    public SortedDictionary<string, Shape> Members { get; } = new(StringComparer.Ordinal);

    /// <summary>Null unless a list was seen.</summary>
    public Shape? Items { get; private set; }

    public bool Has(Kinds kinds) => (Kinds & kinds) != 0;

    /// <summary>Whether every object had the member, if only as null.</summary>
    public bool Requires(Shape member) => member.values == objects;

    public void Add(JsonNode? value)
    {
        values++;
        Kinds |= KindOf(value);
        if (value is JsonObject members)
        {
            objects++;
            foreach (var (key, member) in members)
            {
                Members.TryAdd(key, new Shape());
                Members[key].Add(member);
            }
        }
        else if (value is JsonArray items)
        {
            Items ??= new Shape();
            foreach (var item in items)
            {
                Items.Add(item);
            }
        }
    }

    private static Kinds KindOf(JsonNode? value) => value?.GetValueKind() switch
    {
        JsonValueKind.Object => Kinds.Object,
        JsonValueKind.Array => Kinds.List,
        JsonValueKind.True or JsonValueKind.False => Kinds.Boolean,
        JsonValueKind.Number => KindOfNumber(value.ToJsonString()),
        JsonValueKind.String => KindOfText(value.ToString()),
        _ => Kinds.Null,
    };

    private static Kinds KindOfNumber(string number) => number switch
    {
        _ when long.TryParse(number, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _) => Kinds.Integer,
        _ when number.AsSpan().ContainsAny('e', 'E') => double.IsFinite(double.Parse(number, CultureInfo.InvariantCulture)) ? Kinds.Double : Kinds.Huge,
        _ => number.Count(char.IsAsciiDigit) <= DecimalDigits ? Kinds.Decimal : Kinds.Huge,
    };

    private static Kinds KindOfText(string text) => text switch
    {
        { Length: 10 } when DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _) => Kinds.Date,
        _ when Instant.IsMatch(text) && JsonNode.Parse($"\"{text}\"")!.AsValue().TryGetValue(out DateTimeOffset _) => Kinds.DateTime,
        _ => Kinds.Text,
    };
}
