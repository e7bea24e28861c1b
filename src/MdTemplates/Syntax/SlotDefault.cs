using System.Text.Json.Nodes;

namespace MdTemplates.Syntax;

/// <summary>The fixed text that stands in for a slot's missing value.</summary>
/// <param name="Text">What the document shows.</param>
/// <param name="When">The test, on the slot's own path, under which it is shown.</param>
/// <param name="Value">The literal as written, whose type a slot without a value takes.</param>
internal sealed record SlotDefault(string Text, Test When, JsonNode? Value);
