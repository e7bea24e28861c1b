namespace MdTemplates.Files.LinkedData.Typegen;

/// <summary>Names the shapes that are objects, alike for C# and for a schema. A type's name has priority over a nested object's.</summary>
internal sealed class RecordNames
{
    private readonly NameScope scope = new("DateOnly", "DateTimeOffset", "JsonNode", "JsonPropertyName", "JsonPropertyNameAttribute", "List", "System");
    private readonly Dictionary<Shape, string> names = [];
    private readonly Queue<Shape> unwritten = [];

    public RecordNames(TypeCatalog catalog)
    {
        foreach (var (type, shape) in catalog.Types)
        {
            Of(shape, type.Split(['/', '#', ':'], StringSplitOptions.RemoveEmptyEntries).LastOrDefault() ?? "");
        }

        if (catalog.Untyped is { } untyped)
        {
            Of(untyped, "Document");
        }
    }

    public string this[Shape shape] => names[shape];

    /// <summary>The shape's name, which is made of <paramref name="words"/> if it has none yet.</summary>
    public string Of(Shape shape, string words)
    {
        if (!names.TryGetValue(shape, out var name))
        {
            names[shape] = name = scope.Take(words);
            unwritten.Enqueue(shape);
        }

        return name;
    }

    /// <summary>Each named shape once, including those that get their names meanwhile.</summary>
    public IEnumerable<Shape> Drain()
    {
        while (unwritten.TryDequeue(out var shape))
        {
            yield return shape;
        }
    }
}
