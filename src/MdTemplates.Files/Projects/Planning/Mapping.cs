using System.Globalization;

namespace MdTemplates.Files.Projects.Planning;

/// <summary>One entry of mdt.yaml's <c>documents</c>.</summary>
internal sealed record Mapping(string Template, string Data, string Document, SourceSpan Place)
{
    /// <summary>The data path of the collection whose items each get a document; empty for the whole file, null for no items.</summary>
    public string? Items { get; init; }

    public string IdField { get; init; } = "id";

    public string? Region { get; init; }

    public EditedBy EditedBy { get; init; }

    public CultureInfo? Culture { get; init; }

    public IReadOnlyDictionary<string, IReadOnlyList<string>>? Keys { get; init; }
}
