using System.Text.RegularExpressions;

namespace MdTemplates.Alignment;

/// <summary>
/// What lies between two <see cref="Atom"/>s: the marks that end the first, the white space and block markers, and the marks that start the second.
/// </summary>
internal readonly partial record struct Joint(string Closing, string Middle, string Opening)
{
    private const string Marks = @"\*_`~";

    /// <summary>The language of each fence in it; empty for a fence that has none.</summary>
    public string[] Fences => [.. Fence().Matches(Middle).Select(fence => fence.Groups[1].Value)];

    /// <summary>The colons of a table's line of dashes, with a dash for each column.</summary>
    public string Alignment => Middle.Contains('-') ? Dashes().Replace(string.Concat(Middle.Where(c => c is '-' or ':' or '|')), "-").Replace("|", "") : "";

    public static Joint Of(string text)
    {
        // A fence at either end is no inline mark.
        var closing = StartsWithFence().IsMatch(text) ? 0 : text.Length - text.AsSpan().TrimStart(Marks).Length;
        var rest = text[closing..];
        var opening = EndsWithFence().IsMatch(rest) ? rest.Length : rest.AsSpan().TrimEnd(Marks).Length;
        return new Joint(text[..closing], rest[..opening], rest[opening..]);
    }

    [GeneratedRegex(@"(?:`{3,}|~{3,})[ \t]*([\w+#-]*)")]
    private static partial Regex Fence();

    [GeneratedRegex(@"\A(?:```|~~~)")]
    private static partial Regex StartsWithFence();

    [GeneratedRegex(@"(?:```|~~~)\z")]
    private static partial Regex EndsWithFence();

    [GeneratedRegex("-+")]
    private static partial Regex Dashes();
}
