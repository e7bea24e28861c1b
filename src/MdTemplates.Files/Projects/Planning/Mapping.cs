using System.Globalization;

namespace MdTemplates.Files.Projects.Planning;

/// <summary>One entry of mdt.yaml's <c>documents</c>.</summary>
internal sealed record Mapping(string Template, string Data, string Document, SourceSpan Place)
{
    /// <summary>The data path of the collection whose items each get a document; empty for the whole file, null for no items.</summary>
    public string? Items { get; init; }

    public string? Id { get; init; }

    public string IdField => Id ?? "id";

    /// <summary>A page that has no data gets some.</summary>
    public bool Creates { get; init; }

    /// <summary>Globs of data files and pages that are none of its business.</summary>
    public IReadOnlyList<string> Exclude { get; init; } = [];

    public string? Region { get; init; }

    public EditedBy EditedBy { get; init; }

    public CultureInfo? Culture { get; init; }

    /// <summary>The names of functions that only the template's usual host has.</summary>
    public IReadOnlyList<string> PassThrough { get; init; } = [];

    public IReadOnlyDictionary<string, IReadOnlyList<string>>? Keys { get; init; }
}
