using System.Text.Json.Serialization;

namespace CmsRoundTrip;

internal sealed class Part
{
    public int Id { get; private set; }

    public int ProductId { get; private set; }

    public required string Name { get; set; }

    public int Count { get; set; }

    [JsonIgnore]
    public string? Shelf { get; set; }
}
