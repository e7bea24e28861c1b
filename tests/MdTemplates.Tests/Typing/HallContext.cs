using System.Text.Json.Serialization;

namespace MdTemplates.Tests.Typing;

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase, UseStringEnumConverter = true)]
[JsonSerializable(typeof(TypedObjectTests.Hall))]
internal sealed partial class HallContext : JsonSerializerContext;
