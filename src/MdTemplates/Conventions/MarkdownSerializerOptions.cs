using System.Collections.ObjectModel;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace MdTemplates.Conventions;

/// <summary>How <see cref="MarkdownSerializer"/> lays out and reads a page. Read a page with the options that wrote it.</summary>
public sealed record MarkdownSerializerOptions
{
    /// <summary>Layouts by member: its keys joined with dots and no indexes, as in <c>actions.arguments</c>. The empty path is the data itself.</summary>
    public IReadOnlyDictionary<string, MemberLayout> Layouts { get; init; } = ReadOnlyDictionary<string, MemberLayout>.Empty;

    /// <summary>The deepest heading level, from 1 to 6. What lies deeper becomes nested lists.</summary>
    public int MaxHeadingDepth { get; init; } = 6;

    /// <summary>A list of objects with more keys than this is no table.</summary>
    public int MaxTableColumns { get; init; } = 5;

    /// <summary>Whether the key <c>unitPrice</c> has the label <c>Unit price</c>. Otherwise labels and keys are the same text.</summary>
    public bool NormalizeKeys { get; init; } = true;

    /// <summary>Whether a value with no declared type becomes a number, a boolean or null when it reads as one.</summary>
    public bool Coerce { get; init; } = true;

    /// <summary>A JSON Schema of the expected shape. It gives keys and types, and validates results.</summary>
    public JsonNode? Schema { get; init; }

    /// <summary>How objects become data, as in <see cref="TemplateOptions.SerializerOptions"/>.</summary>
    public JsonSerializerOptions? SerializerOptions { get; init; }

    /// <summary>How the page's editors write numbers, as in <see cref="TemplateOptions.Culture"/>.</summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>Throw a <see cref="DocumentException"/> instead of returning a result that needs review.</summary>
    public bool Strict { get; init; }
}
