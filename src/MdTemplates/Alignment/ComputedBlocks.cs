using System.Text.RegularExpressions;
using MdTemplates.Compilation;
using MdTemplates.Syntax;

namespace MdTemplates.Alignment;

/// <summary>
/// Computed text, such as a function's, can write any blocks in the place of the one word that the pattern expects.
/// Where it came back untouched it is parsed as that word, so that it cannot stand in the way of the edits around it.
/// </summary>
internal static partial class ComputedBlocks
{
    public static List<(int Start, int End)> In(Rendition rendition)
    {
        List<(int, int)> stretches = [];
        foreach (var written in rendition.Values)
        {
            var text = rendition.Source.AsSpan(written.Start..written.End);
            var startsLine = written.Start == 0 || rendition.Source[written.Start - 1] == '\n';
            if (written.Node is ComputedNode && (text.Trim().Contains('\n') || (startsLine && BlockMarker().IsMatch(text)))
                && rendition.Layout.ContextOf(written.Node).Kind is ContextKind.Paragraph or ContextKind.Block)
            {
                stretches.Add((written.End - text.TrimStart().Length, written.Start + text.TrimEnd().Length));
            }
        }

        return stretches;
    }

    /// <summary>Where the edited page has them; null unless there are some, and it has them all in their order.</summary>
    public static List<(int Start, int End)>? Find(Rendition original, string page)
    {
        List<(int Start, int End)> found = [];
        foreach (var (start, end) in In(original))
        {
            var from = found.Count == 0 ? 0 : found[^1].End;
            var at = page.AsSpan(from).IndexOf(original.Source.AsSpan(start..end));
            if (at < 0)
            {
                return null;
            }

            found.Add((from + at, from + at + end - start));
        }

        return found.Count == 0 ? null : found;
    }

    [GeneratedRegex(@"^\s*(#{1,6}|[-*+>]|\d{1,9}[.)]) ")]
    private static partial Regex BlockMarker();
}
