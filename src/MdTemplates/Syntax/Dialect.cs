using System.Text.Json;
using System.Text.Json.Nodes;

namespace MdTemplates.Syntax;

/// <summary>Where the two template languages differ at render time.</summary>
internal abstract class Dialect
{
    /// <summary>Whether the later lines of a value take the white space that stands before its slot.</summary>
    public abstract bool IndentsValues { get; }

    /// <summary>The text of a value. Scalars keep their JSON spelling in both languages, and null has no text.</summary>
    public string Format(JsonNode? value) => value switch
    {
        null => "",
        JsonValue scalar => scalar.GetValueKind() == JsonValueKind.String ? scalar.ToString() : scalar.ToJsonString(),
        _ => FormatContainer(value),
    };

    protected abstract string FormatContainer(JsonNode value);
}
