using YamlDotNet.Core;

namespace MdTemplates.Files.Yaml;

/// <summary>Where a value and its parts are in a YAML text.</summary>
internal sealed class YamlSyntax
{
    /// <summary>Before its anchor and tag.</summary>
    public int Start { get; set; }

    /// <summary>After its anchor and tag.</summary>
    public int ContentStart { get; set; }

    /// <summary>After its last character; a comment on that line is not part of it.</summary>
    public int End { get; set; }

    public string? Anchor { get; init; }

    /// <summary>For an alias, the value that it stands for.</summary>
    public YamlSyntax? Target { get; init; }

    /// <summary>An alias stands for it.</summary>
    public bool IsAliased { get; set; }

    /// <summary>For a scalar, its text.</summary>
    public string? Scalar { get; init; }

    public ScalarStyle Style { get; init; }

    /// <summary>It is a scalar with a tag, which settles its type.</summary>
    public bool IsTagged { get; set; }

    public bool IsMapping { get; init; }

    /// <summary>It is a collection in brackets.</summary>
    public bool IsFlow { get; init; }

    public List<YamlEntry> Entries { get; } = [];

    public bool IsBlockCollection => Entries.Count > 0 && !IsFlow;

    public bool IsBlockScalar => Style is ScalarStyle.Literal or ScalarStyle.Folded;

    /// <summary>False where the parser's marks mislead, as they do for an empty key in brackets.</summary>
    public bool IsInOrder => Entries.Prepend(null).Zip(Entries).All(pair =>
        (pair.First?.Value.End ?? Start) <= pair.Second.Start && pair.Second.Start <= pair.Second.Value.End && pair.Second.Value.End <= End && pair.Second.Value.IsInOrder);

    /// <summary>It, and all that is written inside it.</summary>
    public IEnumerable<YamlSyntax> Flatten() => Entries.SelectMany(entry => (entry.Key?.Flatten() ?? []).Concat(entry.Value.Flatten())).Prepend(this);
}
