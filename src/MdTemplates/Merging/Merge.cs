using System.Text.Json.Nodes;
using MdTemplates.Binding;

namespace MdTemplates.Merging;

/// <summary>One application of a document's edits to the current data.</summary>
/// <param name="Data">The result.</param>
/// <param name="Judge">What was taken and what was held.</param>
/// <param name="Placement">Where each item lands when every change is taken.</param>
/// <param name="Lineage">Where its parts came from; null for data with neither a type nor a schema.</param>
internal sealed record Merge(JsonNode? Data, Judge Judge, Placement Placement, Lineage? Lineage);
