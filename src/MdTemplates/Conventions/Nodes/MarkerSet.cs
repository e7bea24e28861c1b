using System.Text.RegularExpressions;

namespace MdTemplates.Conventions.Nodes;

/// <summary>Usable markers, and the pattern that finds them.</summary>
internal sealed class MarkerSet
{
    private static readonly MarkerSet Default = new(new NodeMarkers());

    private readonly string[] texts;
    private readonly Dictionary<string, Marker> kinds = [];

    private MarkerSet(NodeMarkers markers)
    {
        texts =
        [
            markers.NodeStart, markers.NodeEnd, markers.MetadataStart, markers.MetadataEnd,
            markers.ContentStart, markers.ContentEnd, markers.ChildrenStart, markers.ChildrenEnd,
        ];
        foreach (var kind in Enum.GetValues<Marker>())
        {
            if (string.IsNullOrWhiteSpace(this[kind]) || this[kind].AsSpan().ContainsAny('\r', '\n') || !kinds.TryAdd(string.Concat(Words(this[kind])), kind))
            {
                throw new ArgumentException($"{kind} must be one line of text that differs from the other markers.", nameof(markers));
            }
        }

        // Longest first, as one marker may begin with another.
        var patterns = texts.OrderByDescending(text => Words(text).Sum(word => word.Length)).Select(text => string.Join(@"[ \t]*", Words(text).Select(Regex.Escape)));
        Pattern = new Regex(string.Join('|', patterns));
    }

    public Regex Pattern { get; }

    public string this[Marker kind] => texts[(int)kind];

    public static MarkerSet Of(NodeMarkers? markers) => markers is null ? Default : new MarkerSet(markers);

    public Marker KindOf(Match found) => kinds[string.Concat(Words(found.Value))];

    private static string[] Words(string text) => text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
}
