using System.Text.RegularExpressions;
using Markdig;
using Markdig.Syntax;
using MdTemplates.Documents;
using MdTemplates.Files.Storage;
using MdTemplates.Text;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>A hand-written file with marked regions. A marker in a region's own text is stored with a backslash after "mdt".</summary>
internal sealed class MarkedText(string text, string file)
{
    private static readonly Regex Marker = new(@"(?<=^|[\r\n])<!-- mdt(?<escapes>\\*):(?<side>begin|end) (?<name>[^\r\n]+?) -->[ \t]*(?=$|[\r\n])");

    private readonly List<Match> markers = MarkersIn(text).FindAll(marker => marker.Groups["escapes"].Length == 0);

    /// <summary>A region's text has line feeds, and no blank lines around it.</summary>
    public static string Normalize(string content) => content.ReplaceLineEnds().Trim('\n') + "\n";

    public bool Mentions(string region) => markers.Exists(marker => marker.Groups["name"].Value == region);

    /// <summary>The region's text, and the number of lines above that.</summary>
    public (string Text, int LinesAbove) Read(string region)
    {
        var inside = Find(region);
        var content = text[inside];
        var above = text[..inside.Start] + content[..^content.TrimStart('\r', '\n').Length];
        var unescaped = TextEdit.Apply(content, [.. MarkersIn(content).Select(marker => new TextEdit(marker.Groups["escapes"].Index, marker.Groups["escapes"].Index + 1, ""))]);
        return (Normalize(unescaped), above.ReplaceLineEnds().AsSpan().Count('\n'));
    }

    /// <summary>The whole file, with other text in one region.</summary>
    public string With(string region, string content)
    {
        var inside = Find(region);
        var escaped = TextEdit.Apply(content, [.. MarkersIn(content).Select(marker => new TextEdit(marker.Groups["escapes"].Index, marker.Groups["escapes"].Index, "\\"))]);
        var result = text[..inside.Start] + $"\n\n{escaped}\n".Replace("\n", TextFile.LineEndOf(text), StringComparison.Ordinal) + text[inside.End..];
        var after = new MarkedText(result, file);
        return after.markers.Count == markers.Count && after.Read(region).Text == content ? result : throw ProjectMessages.RegionBreaksOut(file, region);
    }

    private static List<Match> MarkersIn(string text)
    {
        var found = Marker.Matches(text).ToList();
        try
        {
            var fences = found.Count == 0 ? [] : Markdown.Parse(text).OfType<FencedCodeBlock>().ToList();
            return found.FindAll(marker => !fences.Exists(fence => marker.Index > fence.Span.Start && (marker.Index <= fence.Span.End || fence.ClosingFencedCharCount == 0)));
        }
        catch (ArgumentException)
        {
            throw new DocumentException(Messages.DocumentMessages.NestedTooDeeply());
        }
    }

    private Range Find(string region)
    {
        var own = markers.FindAll(marker => marker.Groups["name"].Value == region);
        var isPair = own is [var first, var second] && (first.Groups["side"].Value, second.Groups["side"].Value) == ("begin", "end");
        return isPair && markers.IndexOf(own[1]) == markers.IndexOf(own[0]) + 1 ? (own[0].Index + own[0].Length)..own[1].Index : throw ProjectMessages.BadRegion(file, region);
    }
}
