using System.Text.RegularExpressions;
using MdTemplates.Documents;

namespace MdTemplates.Conventions.Nodes;

/// <summary>
/// Finds a document's markers in order. The text after each is parsed apart and without that marker's indentation:
/// to Markdown, an indented child is one block of code, and the fences in it do not show.
/// </summary>
internal sealed class MarkerScanner(string source, MarkerSet markers)
{
    // How far past a marker the end of its code span is looked for.
    private const int LongestSpan = 1000;

    private readonly MatchCollection candidates = markers.Pattern.Matches(source);
    private int next;
    private Match? last;

    /// <summary>The next marker outside code, or null at the end.</summary>
    public Match? Next()
    {
        next += CountInCode();
        return last = next < candidates.Count ? candidates[next++] : null;
    }

    /// <summary>The text from a marker, or from the start, up to an offset: with LF line ends, and without the marker's indentation.</summary>
    public string TextAfter(Match? marker, int end)
    {
        var before = source.AsSpan(0, marker?.Index ?? 0);
        var unindented = before.TrimEnd(" \t");
        var indent = unindented is [] or [.., '\n' or '\r'] ? before.Length - unindented.Length : 0;
        var lines = source[EndOf(marker)..end].TrimStart(' ', '\t').ReplaceLineEnds().Split('\n');
        return string.Join('\n', lines.Select(line => line[Math.Min(indent, line.Length - line.AsSpan().TrimStart(" \t").Length)..]));
    }

    private static int EndOf(Match? marker) => marker is null ? 0 : marker.Index + marker.Length;

    private int CountInCode()
    {
        var left = candidates.Count - next;
        var isInYaml = last is not null && markers.KindOf(last) == Marker.MetadataStart;
        if (left == 0 || isInYaml || !CodeStretches.MayBeIn(source.AsSpan(EndOf(last)..candidates[next].Index)))
        {
            return 0;
        }

        // The window doubles, so that a fence full of markers is not parsed once for each.
        for (var count = 1; ; count = Math.Min(2 * count, left))
        {
            var text = TextAfter(last, LineEnd(EndOf(candidates[next + count - 1])));
            var code = new CodeStretches(text);
            var inCode = markers.Pattern.Matches(text).Take(count).TakeWhile(found => code.Contains(found.Index)).Count();
            if (inCode < count || count == left)
            {
                return inCode;
            }
        }
    }

    private int LineEnd(int offset)
    {
        var rest = source.AsSpan(offset, Math.Min(LongestSpan, source.Length - offset));
        return offset + (rest.IndexOfAny('\r', '\n') is >= 0 and var length ? length : rest.Length);
    }
}
