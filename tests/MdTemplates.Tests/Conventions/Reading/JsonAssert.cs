using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Conventions.Reading;

internal static class JsonAssert
{
    /// <summary>The expected JSON is written with single quotes. The order of members counts.</summary>
    public static void Is(string expected, JsonNode? actual) => Assert.Equal(JsonNode.Parse(expected.Replace('\'', '"'))?.ToJsonString(), actual?.ToJsonString());
}
