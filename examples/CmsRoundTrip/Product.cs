using System.Text.Json.Serialization;

namespace CmsRoundTrip;

internal sealed class Product
{
    public int Id { get; private set; }

    public required string Name { get; set; }

    public decimal Price { get; set; }

    public DateOnly Ships { get; set; }

    [JsonIgnore]
    public decimal Cost { get; set; }

    public List<Part> Parts { get; } = [];
}
