using System.Globalization;
using System.Text.Json;

namespace MdTemplates.Conventions;

/// <summary>How a <see cref="MarkdownReader"/> reads. One instance serves any number of documents; vary it by <c>with</c>.</summary>
public sealed record ReaderOptions
{
    /// <summary>How column names and the keys of pairs are spelled.</summary>
    public KeyCasing Keys { get; init; }

    /// <summary>Which texts become other values than strings.</summary>
    public ValueInference Inference { get; init; } = ValueInference.All;

    /// <summary>Whether values lose their emphasis, code marks and link addresses. Keys always do.</summary>
    public bool StripMarkup { get; init; } = true;

    /// <summary>What may stand between a key and its value. The first one on a line counts.</summary>
    public IReadOnlyList<string> Delimiters { get; init => field = [.. value]; } = [":", "="];

    /// <summary>The shallowest heading that starts a section.</summary>
    public int MinSectionLevel { get; init; } = 1;

    /// <summary>The deepest heading that starts a section. Deeper ones are part of its text.</summary>
    public int MaxSectionLevel { get; init; } = 6;

    /// <summary>How the document writes numbers, as in <see cref="TemplateOptions.Culture"/>.</summary>
    public CultureInfo? Culture { get; init; }

    /// <summary>How typed rows are made. By default members are named in camelCase and enums are their names.</summary>
    public JsonSerializerOptions? SerializerOptions { get; init; }
}
