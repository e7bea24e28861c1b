using YamlDotNet.Core;

namespace MdTemplates.Files.Yaml;

/// <summary>An item of a sequence, or a key with its value.</summary>
/// <param name="Start">Its dash, its key, or in brackets its value.</param>
/// <param name="Key">Null in a sequence.</param>
/// <param name="Slot">After its dash or colon.</param>
/// <param name="Value">Its value.</param>
internal sealed record YamlEntry(int Start, YamlSyntax? Key, int Slot, YamlSyntax Value)
{
    public string? Name => Key?.Scalar ?? Key?.Target?.Scalar;

    /// <summary>It is <c>&lt;&lt;</c>, which takes in the members of other mappings.</summary>
    public bool IsMerge => Key is { Scalar: "<<", Style: ScalarStyle.Plain };
}
