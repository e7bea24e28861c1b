using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Typing;

/// <summary>A C# type that a schema says more about, as that a string is a date.</summary>
internal sealed class RefinedType(DataType clr, DataType schema) : DataType
{
    public override IReadOnlyList<string> Members => clr.Members;

    public override string Range => clr.Range;

    public override DataType? this[PathStep step] => Of(clr[step], schema[step]);

    public static DataType? Of(DataType? clr, DataType? schema)
    {
        if (clr is null || schema is null)
        {
            return clr ?? schema;
        }

        var isVaguer = clr.Kind == DataKind.Any || (clr.Kind is DataKind.Text or DataKind.Number && clr.JsonKind == schema.JsonKind);
        var precise = isVaguer ? schema : clr;
        return new RefinedType(clr, schema)
        {
            Kind = precise.Kind,
            Choices = precise.Choices,
            IsNullable = clr.IsNullable && (schema.IsNullable || schema.Kind == DataKind.Any),
            IsReadOnly = clr.IsReadOnly,
            IsStrict = clr.IsStrict,
        };
    }

    public override bool CanHold(JsonNode value) => clr.CanHold(value);
}
