using System.Text.RegularExpressions;

namespace MdTemplates.Documents;

/// <summary>Hides from Markdig the colon of what must not be a link definition, such as a footnote of one word.</summary>
internal static partial class DefinitionMask
{
    /// <summary>A noncharacter. <see cref="TokenWriter"/> writes the colon for it.</summary>
    public const char Colon = '\uFFFF';

    public static string Apply(string source, Flavor flavor)
    {
        var hidesLinks = flavor.HasFlag(Flavor.DefinitionsAsText);
        if (!(hidesLinks || flavor.HasFlag(Flavor.FloatingFootnotes)) || !source.Contains(hidesLinks ? "]:" : Footnotes.MarkStart, StringComparison.Ordinal))
        {
            return source;
        }

        return Label().Replace(source, label => hidesLinks || label.Groups["caret"].Success ? $"{label.ValueSpan[..^1]}{Colon}" : label.Value);
    }

    [GeneratedRegex(@"^[ \t>\uFEFF]*\[(?<caret>\^)?[^\[\]\r\n]{1,999}\]:", RegexOptions.Multiline)]
    private static partial Regex Label();
}
