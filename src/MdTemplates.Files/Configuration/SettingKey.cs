using MdTemplates.Conventions.Objects;
using MdTemplates.Documents;

namespace MdTemplates.Files.Configuration;

/// <summary>Names a setting after its heading or label.</summary>
internal static class SettingKey
{
    /// <summary>A label that is one code span is the key as it is. Null when the label gives no key.</summary>
    public static string? Of(ReadOnlySpan<char> tokens)
    {
        var isCode = tokens.Trim(' ') is [Token.CodeSpan, .. var inside, Token.Close] && !Token.HasStructure(inside);
        var label = Token.TextOf(tokens).Trim();
        var key = isCode ? label : Labels.CamelCase(label);

        // To .NET a colon separates keys, so this one could take another's place.
        return key.Length == 0 || key.Contains(':') ? null : key;
    }
}
