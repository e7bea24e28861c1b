using System.Text.Json.Nodes;

namespace MdTemplates.Typing;

/// <summary>What the data must be: an instance of a C# type, valid against a schema, both or neither.</summary>
internal sealed record Contract(ClrType? Clr, SchemaRules? Schema)
{
    public DataType? Type { get; } = RefinedType.Of(Clr, Schema?.Type);

    /// <summary>Data of the same kind, which gives an extraction its types.</summary>
    public IReadOnlyList<JsonNode?>? Siblings { get; init; }

    public List<Fault> Check(JsonNode? data) => [.. CheckClr(data), .. Schema?.Check(data) ?? []];

    private List<Fault> CheckClr(JsonNode? data) => Clr is null ? [] : [.. ClrRules.Check(data, Clr), .. StoredValues.Check(data, Clr)];
}
