using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Syntax.Mdx;

namespace MdTemplates.Components;

/// <summary>Reads a built-in component's attributes, and reports those of the wrong kind. Such an attribute reads as absent.</summary>
internal sealed class AttributeReader(ComponentCall call, ICollection<Diagnostic> diagnostics)
{
    public ComponentCall Call { get; } = call;

    public static string? AsText(JsonNode? value) => value?.GetValueKind() == JsonValueKind.String ? value.GetValue<string>() : null;

    public bool Has(string name) => Call.Attributes.ContainsKey(name);

    public void Report(Diagnostic fault) => diagnostics.Add(fault);

    public void Reject(string name, string expected) => Report(ComponentMessages.BadAttribute(Call.Name, name, expected, Call.Span));

    public void AllowOnly(string[] known)
    {
        foreach (var unknown in Call.Attributes.Keys.Except(known))
        {
            Report(ComponentMessages.UnknownAttribute(Call.Name, unknown, known, Call.Span));
        }
    }

    /// <summary>A constant, as <paramref name="read"/> understands it; that gives null for a value that it cannot use.</summary>
    public T? Constant<T>(string name, string expected, Func<JsonNode, T?> read)
    {
        var value = Call.Attributes.GetValueOrDefault(name) is LiteralExpression { Value: { } constant } ? read(constant) : default;
        if (value is null && Has(name))
        {
            Reject(name, expected);
        }

        return value;
    }

    public string? Choice(string name, string[] choices) =>
        Constant(name, $"one of \"{string.Join("\", \"", choices)}\"", value => choices.FirstOrDefault(choice => choice == AsText(value)));

    public Column? Field(string name) => Constant(name, $"a field's name in quotes, such as {name}=\"owner.name\"", value => Column.Parse(AsText(value)));

    /// <summary>The fields that tell the items apart.</summary>
    public IReadOnlyList<string>? Key() => Constant("key", "a field's name or a list of them, such as key=\"sku\" or key={['color', 'size']}", value =>
    {
        List<Column?> fields = value is JsonArray names ? [.. names.Select(name => Column.Parse(AsText(name)))] : [Column.Parse(AsText(value))];
        return fields.Count == 0 || fields.Contains(null) ? null : fields.ConvertAll(field => field!.Name);
    });

    public string? Empty() =>
        Constant("empty", "one line of fixed Markdown, such as empty=\"Nothing yet\"", value => AsText(value) is { } text && !text.Any(char.IsControl) ? text : null);

    public ItemSource? Items(string name)
    {
        switch (Call.Attributes.GetValueOrDefault(name))
        {
            case null:
                return null;
            case LiteralExpression { Value: not JsonArray }:
                Reject(name, $"a list, such as {name}={{posts}}");
                return null;
            case SelectedItems selected:
                return selected.Source;
            case var list:
                return new ItemSource(list, new Variable("item"));
        }
    }

    public ItemSource? RequiredItems(string name)
    {
        if (!Has(name))
        {
            Report(ComponentMessages.MissingAttribute(Call.Name, name, $"{name}={{posts}}", Call.Span));
        }

        return Items(name);
    }

    /// <summary>The items, cut to <c>limit</c>.</summary>
    public ItemSource Limited(ItemSource items)
    {
        if (Constant("limit", "a fixed whole number from 1 up, such as limit={5}", AsCount) is not { } limit)
        {
            return items;
        }

        // A loop cuts its window before it turns it round, so the limit would keep the wrong end.
        if (items.IsReversed)
        {
            Report(ComponentMessages.LimitOfReversed(Call.Name, Call.Span));
        }

        return items with { Limit = Math.Min(limit, items.Limit ?? limit) };
    }

    private static int? AsCount(JsonNode value) =>
        value.GetValueKind() == JsonValueKind.Number && JsonNumber.ToDouble(value) is >= 1 and <= int.MaxValue and var count && double.IsInteger(count) ? (int)count : null;
}
