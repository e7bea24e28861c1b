using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Data.Yaml;
using MdTemplates.Messages;

namespace MdTemplates.Conventions.Nodes;

/// <summary>Builds the tree of nodes from a document's markers.</summary>
internal sealed class NodeReader(string source, MarkerSet markers)
{
    /// <summary>Each node is two levels of JSON, which its readers limit.</summary>
    public const int MaxDepth = 64;

    private readonly MarkerScanner scanner = new(source, markers);

    public static List<MetadataNode> Read(string source, MarkerSet markers) => [.. new NodeReader(source, markers).Nodes(null, depth: 1)];

    /// <summary>Without the blank lines around it. The first line keeps its indentation, which may make it code.</summary>
    public static string Trimmed(string content)
    {
        var blank = content.AsSpan(0, content.Length - content.AsSpan().TrimStart().Length);
        return content[(blank.LastIndexOf('\n') + 1)..].TrimEnd();
    }

    private IEnumerable<MetadataNode> Nodes(Match? children, int depth)
    {
        var found = scanner.Next();
        for (; found is not null && markers.KindOf(found) == Marker.NodeStart; found = scanner.Next())
        {
            yield return Node(found, depth);
        }

        if (children is not null)
        {
            Close(children, found);
        }
        else if (found is not null)
        {
            throw Error(541, $"Found {Quote.Of(found.ValueSpan)} outside any node. Remove it, or open a node with {Name(Marker.NodeStart)} above it.", found.Index);
        }
    }

    private MetadataNode Node(Match start, int depth)
    {
        if (depth > MaxDepth)
        {
            throw Error(544, $"The nodes nest more than {MaxDepth} deep. Move this one further out.", start.Index);
        }

        var node = new MetadataNode();
        HashSet<Marker> seen = [];
        var found = scanner.Next();
        for (; found is not null && markers.KindOf(found) is Marker.MetadataStart or Marker.ContentStart or Marker.ChildrenStart; found = scanner.Next())
        {
            if (!seen.Add(markers.KindOf(found)))
            {
                throw Error(542, $"This node has {Quote.Of(found.ValueSpan)} twice. Join the two parts, or give this one a node of its own.", found.Index);
            }

            ReadPart(node, found, depth);
        }

        Close(start, found);
        return node;
    }

    private void ReadPart(MetadataNode node, Match start, int depth)
    {
        switch (markers.KindOf(start))
        {
            case Marker.MetadataStart:
                node.Metadata = Metadata(start);
                break;
            case Marker.ContentStart:
                node.Content = Trimmed(scanner.TextAfter(start, Close(start, scanner.Next())));
                break;
            default:
                foreach (var child in Nodes(start, depth + 1))
                {
                    node.Children.Add(child);
                }

                break;
        }
    }

    private JsonNode? Metadata(Match start)
    {
        var end = Close(start, scanner.Next());
        var yaml = scanner.TextAfter(start, end);
        try
        {
            return YamlReader.Read(yaml);
        }
        catch (YamlReadException fault)
        {
            throw Error(543, $"The metadata is not YAML that can be read: {fault.Message}.", SourceOffset(yaml, fault.Offset, end));
        }
    }

    // The text is the source less indentation and carriage returns, so the two are walked back from their common end.
    private int SourceOffset(string text, int offset, int end)
    {
        for (var at = text.Length - 1; at >= offset; at--)
        {
            end = text[at] == '\n' ? source.AsSpan(0, end).LastIndexOfAny('\n', '\r') : end - 1;
            end -= text[at] == '\n' && source.AsSpan(0, end + 1).EndsWith("\r\n") ? 1 : 0;
        }

        return end;
    }

    /// <summary>Where the marker that was found starts, provided that it closes the open one.</summary>
    private int Close(Match open, Match? found)
    {
        var expected = markers.KindOf(open) + 1;
        if (found is null)
        {
            throw Error(540, $"{Quote.Of(open.ValueSpan)} is never closed. Add {Name(expected)}, or close the code fence that hides it.", open.Index);
        }

        return markers.KindOf(found) == expected
            ? found.Index
            : throw Error(541, $"Found {Quote.Of(found.ValueSpan)}, where {Name(expected)} should close what line {Place(open.Index).Line} opens.", found.Index);
    }

    private string Name(Marker kind) => Quote.Of(markers[kind].AsSpan());

    private SourceSpan Place(int offset) => new LineMap(source).Span(offset, offset);

    private DocumentException Error(int code, string message, int offset) => new(new Diagnostic($"MDT{code}", DiagnosticSeverity.Error, message, Place(offset)));
}
