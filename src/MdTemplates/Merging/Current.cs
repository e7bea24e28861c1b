using System.Text.Json.Nodes;

namespace MdTemplates.Merging;

/// <summary>A value of the current data, which may be absent, and its path there.</summary>
internal readonly record struct Current(JsonNode? Value, bool Exists, string Path)
{
    public Current Copy() => this with { Value = Value?.DeepClone() };
}
