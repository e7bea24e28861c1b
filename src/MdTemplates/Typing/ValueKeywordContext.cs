using System.Text.Json.Serialization;

namespace MdTemplates.Typing;

/// <summary>Lets the validator read our keyword without reflection.</summary>
[JsonSerializable(typeof(ValueKeyword))]
internal sealed partial class ValueKeywordContext : JsonSerializerContext;
