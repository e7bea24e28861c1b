using System.Buffers;
using MdTemplates.Compilation;
using MdTemplates.Documents;

namespace MdTemplates.Rendering;

/// <summary>Escapes a value that may hold any blocks, by trying ever stronger spellings in the slot's frame.</summary>
internal static class BlockEscaper
{
    private static readonly SearchValues<char> LineEnds = SearchValues.Create("\r\n");

    public static string Escape(string text, SlotContext context)
    {
        if (context.Prefix.Length > 0 || context.InContainer)
        {
            text = WithoutBlankEdges(text);
        }

        var written = Escaper.WithPrefix(text, context.Prefix);
        if (IsSurelySafe(text, context))
        {
            return written;
        }

        var spellings = Spellings(text).Select(spelling => Escaper.WithPrefix(spelling, context.Prefix));
        return spellings.FirstOrDefault(spelling => context.Frame!.Place(spelling) is not null) ?? written;
    }

    private static bool IsSurelySafe(string text, SlotContext context) => context.IsIsolated ? !CanReachPastBlankLines(text) : IsLineOfProse(text);

    // Only an indented start, an open fence, raw HTML or a definition can.
    private static bool CanReachPastBlankLines(string text) =>
        text.AsSpan().TrimStart('\n') is [' ' or '\t', ..] || text.Contains('\r') || BlockScan.UpToHeading(text, levels: 0) == BlockScan.Unsure;

    private static bool IsLineOfProse(string text) => text.Length > 0 && char.IsLetter(text[0]) && !text.AsSpan().ContainsAny(LineEnds);

    private static IEnumerable<string> Spellings(string text)
    {
        yield return text;
        if (string.IsNullOrWhiteSpace(text))
        {
            yield return Escaper.Filler;
            yield break;
        }

        foreach (var body in new[] { WithoutBlankEdges(text), text.Trim() }.Distinct())
        {
            var closed = Document.TryParse(body) is not null && BlockReader.MissingCloser(body) is { } closer ? $"{body}\n{closer}" : body;
            yield return closed;
            yield return $"{closed}\n";
            yield return $"\n{closed}";
            yield return $"\n{closed}\n";
        }

        yield return PlainText.Line(text.Trim());
    }

    private static string WithoutBlankEdges(string text)
    {
        text = text.TrimEnd();
        var leadingSpace = text.AsSpan(0, text.Length - text.AsSpan().TrimStart().Length);
        return text[(leadingSpace.LastIndexOfAny(LineEnds) + 1)..];
    }
}
