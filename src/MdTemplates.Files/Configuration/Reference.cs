using System.Text.RegularExpressions;
using MdTemplates.Conventions.Nodes;

namespace MdTemplates.Files.Configuration;

/// <summary>An expression in double braces, inside a setting's text.</summary>
/// <param name="Start">Where it starts in that text.</param>
/// <param name="End">Where it ends there.</param>
/// <param name="Offset">Where it stands in the file.</param>
/// <param name="Expression">What it asks for.</param>
internal sealed record Reference(int Start, int End, int Offset, Expression Expression)
{
    private const string Inside = """(?<inside>(?>'[^'\n]*'|"[^"\n]*"|[^'"{}⟦⟧«»⁅⁆])*)""";

    // The other brackets are how md-as-config orders its passes. Braces that open nothing are matched to be reported.
    private static readonly Regex Pattern = new(
        @"\{\{\{…\}\}\}|\{\{…\}\}|⟦⟦⟦…⟧⟧⟧|⟦⟦…⟧⟧|«««…»»»|««…»»|⁅⁅⁅…⁆⁆⁆|⁅⁅…⁆⁆|\{\{(?!\{)".Replace("…", Inside));

    public static bool MayBeIn(ReadOnlySpan<char> text) => text.ContainsAny("{⟦«⁅") && Pattern.IsMatch(text);

    public static IEnumerable<Reference> In(Setting setting, SettingsFile file)
    {
        if (setting is not { IsVerbatim: false, Text: { } text } || !MayBeIn(text))
        {
            yield break;
        }

        var code = new CodeStretches(text);
        var searched = setting.Offset;
        foreach (var found in Pattern.Matches(text).Cast<Match>())
        {
            var offset = file.Text.IndexOf(found.Value, searched, StringComparison.Ordinal);
            (offset, searched) = offset < 0 ? (setting.Offset, searched) : (offset, offset + found.Length);
            if (!code.Contains(found.Index))
            {
                var expression = Expression.Parse(found.Groups["inside"].Value) ?? throw SettingsMessages.Malformed(file, offset);
                yield return new Reference(found.Index, found.Index + found.Length, offset, expression);
            }
        }
    }
}
