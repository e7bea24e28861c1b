using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Syntax.Mdx;

namespace MdTemplates.Components;

/// <summary>Reads a built-in component's attributes, and reports those of the wrong kind.</summary>
internal sealed class AttributeReader(ComponentCall call, ICollection<Diagnostic> diagnostics)
{
    public const string ColumnsExample = "columns={['name', 'type']}";

    public ComponentCall Call { get; } = call;

    public bool Has(string name) => Call.Attributes.ContainsKey(name);

    public void Report(Diagnostic fault) => diagnostics.Add(fault);

    public void Reject(string name, string expected) => Report(SyntaxMessages.BadAttribute(Call.Name, name, expected, Call.Span));

    /// <summary>The items of a list attribute; null if it is absent or no list.</summary>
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

    /// <summary>A constant text; null if it is absent or something else.</summary>
    public string? Text(string name, string expected)
    {
        var text = AsText((Call.Attributes.GetValueOrDefault(name) as LiteralExpression)?.Value);
        if (text is null && Has(name))
        {
            Reject(name, expected);
        }

        return text;
    }

    /// <summary>The field names in <c>columns</c>; null if it is absent or something else.</summary>
    public List<string>? Columns()
    {
        if (Call.Attributes.GetValueOrDefault("columns") is LiteralExpression { Value: JsonArray { Count: > 0 } list }
            && list.Select(AsText).OfType<string>().Where(name => name.Length > 0 && !name.Any(char.IsControl)).Distinct().ToList() is var names
            && names.Count == list.Count)
        {
            return names;
        }

        if (Has("columns"))
        {
            Reject("columns", $"a fixed list of different field names, such as {ColumnsExample}");
        }

        return null;
    }

    private static string? AsText(JsonNode? value) => value?.GetValueKind() == JsonValueKind.String ? value.GetValue<string>() : null;
}
