using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Typing;

namespace MdTemplates.Conventions.Objects;

/// <summary>Gives extracted texts their declared types, or the ones that they show.</summary>
internal sealed class ValueCoercion(ISet<string> tables, ISet<string> quoted, bool guesses, CultureInfo? culture)
{
    private static readonly DataType GuessedNumber = new() { Kind = DataKind.Number };

    /// <summary>The evidence for each value that has a declared type, by path.</summary>
    public Dictionary<string, Evidence> Conversions { get; } = [];

    public static bool IsNull(string text) => Mdx.IsMark(text, Mdx.Null);

    public JsonNode? Apply(JsonNode? value, DataType? type, string path)
    {
        switch (value)
        {
            case JsonArray rows when tables.Contains(path):
                return Table(rows, type?.Element, path);
            case JsonArray items:
                return new JsonArray([.. items.Select((item, index) => Apply(item, type?[new PathStep(index)], $"{path}[{index}]"))]);
            case JsonObject members:
                // System.Text.Json wants the name of a derived type first.
                return new JsonObject(members.OrderBy(member => member.Key != (type as ClrType)?.Discriminator).Select(member =>
                    KeyValuePair.Create(member.Key, Apply(member.Value, type?[new PathStep(member.Key)], new PathStep(member.Key).AppendTo(path)))));
            default:
                return JsonText.IsString(value, out var text) ? Scalar(text, type, path) : value?.DeepClone();
        }
    }

    // "On", "y" and "n" are too often just words.
    private static JsonNode? Boolean(string text) => text.ToUpperInvariant() is "Y" or "N" or "ON" or "OFF" ? null : ChoiceText.ReadBoolean(text);

    private static bool IsBlank(string text) => text is "" or "-" or @"\-";

    private JsonNode? Scalar(string text, DataType? type, string path, List<JsonNode?>? column = null)
    {
        if (type is null or { Kind: DataKind.Any })
        {
            return !guesses || quoted.Contains(path) ? text
                : IsNull(text) ? null
                : NumberText.ReadPlain(text) is not null ? Scalar(text, GuessedNumber, path)
                : Boolean(text) ?? text;
        }

        if (IsNull(text))
        {
            return null;
        }

        if (text.Length == 0 && type.Kind is DataKind.Text or DataKind.List or DataKind.Object)
        {
            return type.Kind switch { DataKind.List => new JsonArray(), DataKind.Object => new JsonObject(), _ => "" };
        }

        // A text is guessed to be a number only because JSON spells one so, and then keeps its digits unless a culture reads them otherwise.
        var marks = culture ?? (ReferenceEquals(type, GuessedNumber) ? CultureInfo.InvariantCulture : null);
        var conversion = Conversion.Of(text, type, numbers: new NumberContext(marks, Siblings: column));
        Conversions[path] = conversion.Evidence;
        return conversion.Value;
    }

    // A column has one type, so that "No" among names and 12 among codes stay texts.
    private JsonArray Table(JsonArray rows, DataType? rowType, string path)
    {
        var cells = rows.SelectMany((row, index) => row!.AsObject().Select(cell => (Row: index, cell.Key, Text: $"{cell.Value}")));
        var result = rows.Select(_ => new JsonObject()).ToArray();
        foreach (var column in cells.GroupBy(cell => cell.Key))
        {
            var step = new PathStep(column.Key);
            var type = rowType?[step] is { Kind: not DataKind.Any } declared ? declared : Guess([.. column.Select(cell => cell.Text)]);
            var numbers = NumberReading.Certain(column.Select(cell => cell.Text), culture);
            foreach (var (row, key, text) in column)
            {
                if (type is { Kind: DataKind.Boolean, IsNullable: false } && IsBlank(text))
                {
                    result[row][key] = false;
                }
                else if (text.Length > 0 || type is null or { Kind: DataKind.Text } or { IsStrict: true })
                {
                    result[row][key] = Scalar(text, type, step.AppendTo($"{path}[{row}]"), numbers);
                }
            }
        }

        return new JsonArray(result);
    }

    private DataType? Guess(List<string> column)
    {
        var texts = column.FindAll(text => text.Length > 0 && !IsNull(text));
        var kind = texts.Exists(text => Boolean(text) is not null) && texts.TrueForAll(text => IsBlank(text) || Boolean(text) is not null) ? DataKind.Boolean
            : texts.Count > 0 && texts.TrueForAll(text => NumberText.ReadPlain(text) is not null) ? DataKind.Number
            : DataKind.Text;
        return !guesses ? null : kind == DataKind.Number ? GuessedNumber : new DataType { Kind = kind };
    }
}
