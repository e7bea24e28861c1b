using System.Globalization;
using System.Text.Json.Nodes;

namespace MdTemplates.Data;

/// <summary>Reads a JSON number whatever .NET type or spelling is behind it.</summary>
internal static class JsonNumber
{
    public static double ToDouble(JsonNode number) => double.Parse(number.ToJsonString(), CultureInfo.InvariantCulture);
}
