using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Typing;

/// <summary>What is known of a value's type, whether from a C# type, a JSON Schema or an example.</summary>
internal class DataType
{
    public DataKind Kind { get; init; }

    public bool IsNullable { get; init; }

    /// <summary>It is computed from other members.</summary>
    public bool IsReadOnly { get; init; }

    /// <summary>A C# type stands behind it, which can store nothing else and cannot leave the value out.</summary>
    public bool IsStrict { get; init; }

    /// <summary>The values of a <see cref="DataKind.Choice"/>, each with a name that it also goes by.</summary>
    public IReadOnlyList<(string Name, JsonNode Value)> Choices { get; init; } = [];

    /// <summary>The names of an object's declared members, in order. A dictionary has none.</summary>
    public virtual IReadOnlyList<string> Members => [];

    /// <summary>What <see cref="CanHold"/> allows, to follow "is not" and "write".</summary>
    public virtual string Range => "a value that the field's type can hold";

    /// <summary>The type of a list's items or of a dictionary's values.</summary>
    public DataType? Element => this[new PathStep(0)];

    /// <summary>How JSON holds it; null when that is unknown.</summary>
    public JsonValueKind? JsonKind => Kind switch
    {
        DataKind.Any => null,
        DataKind.Number or DataKind.Integer => JsonValueKind.Number,
        DataKind.Boolean => JsonValueKind.True,
        DataKind.List => JsonValueKind.Array,
        DataKind.Object => JsonValueKind.Object,
        DataKind.Choice when Choices.Count > 0 => Choices[0].Value.GetValueKind(),
        _ => JsonValueKind.String,
    };

    /// <summary>The type of a member or an item, if it is known.</summary>
    public virtual DataType? this[PathStep step] => null;

    /// <summary>The type that a value shows. A string is only ever a text, however much it looks like a date.</summary>
    public static DataKind KindOf(JsonNode? example) => example?.GetValueKind() switch
    {
        JsonValueKind.Number => DataKind.Number,
        JsonValueKind.True or JsonValueKind.False => DataKind.Boolean,
        JsonValueKind.Array => DataKind.List,
        JsonValueKind.Object => DataKind.Object,
        _ => DataKind.Text,
    };

    /// <summary>Whether a value of the right kind is also within the type's range.</summary>
    public virtual bool CanHold(JsonNode value) => true;

    /// <summary>What stands for nothing: null, or an empty text or list where null is not allowed.</summary>
    public JsonNode? Empty() => (IsNullable, Kind) switch
    {
        (false, DataKind.Text) => "",
        (false, DataKind.List) => new JsonArray(),
        _ => null,
    };

    /// <summary>Whether it is known to have no such member.</summary>
    public bool Lacks(string name) => Kind == DataKind.List || ((IsStrict || Members.Count > 0) && Kind == DataKind.Object && !Members.Contains(name));
}
