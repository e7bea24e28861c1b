using System.Globalization;
using System.Text.Json.Nodes;

namespace MdTemplates.Typing;

/// <summary>What is known about a number before its text is read.</summary>
/// <param name="Culture">How the page's editors write numbers.</param>
/// <param name="Old">The value that the text replaces.</param>
/// <param name="Siblings">The same field in other items. They are enumerated only for a text that has two readings.</param>
internal readonly record struct NumberContext(CultureInfo? Culture, JsonNode? Old = null, IEnumerable<JsonNode?>? Siblings = null);
