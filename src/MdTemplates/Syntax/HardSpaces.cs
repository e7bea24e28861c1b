using System.Text.RegularExpressions;

namespace MdTemplates.Syntax;

/// <summary>Finds the non-breaking spaces in a template that keep a heading, a list item or a front matter key from being one.</summary>
internal static class HardSpaces
{
    private static readonly Regex AfterMarker = new(@"\u00A0(?<=(^|=>\s*(`|<>))[ \t>]*(#{1,6}|[-*+]|[0-9]{1,9}[.)])\u00A0)", RegexOptions.Multiline);
    private static readonly Regex InYaml = new(@"\u00A0(?<=^ *(-|(- )?[\w$@-]+:)?\u00A0)", RegexOptions.Multiline);

    public static IEnumerable<Diagnostic> Warnings(string text)
    {
        if (!text.Contains('\u00A0'))
        {
            return [];
        }

        var lines = new LineMap(text);
        var places = InYaml.Matches(text[..TemplateFrontMatter.Length(text)]).Concat(AfterMarker.Matches(text)).Select(space => space.Index);
        return places.Distinct().Select(at => TemplateMessages.HardSpace(lines.Span(at, at + 1)));
    }

    /// <summary>The first that indents a line of YAML or follows its key or dash; null if there is none.</summary>
    public static int? FirstInYaml(string yaml) => InYaml.Match(yaml) is { Success: true } space ? space.Index : null;
}
