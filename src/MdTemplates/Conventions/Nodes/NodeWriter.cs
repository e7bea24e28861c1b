using System.Text;
using System.Text.Json.Nodes;
using MdTemplates.Documents;
using MdTemplates.Messages;

namespace MdTemplates.Conventions.Nodes;

/// <summary>Writes nodes, and refuses one that would not read back as itself.</summary>
internal sealed class NodeWriter(MarkerSet markers)
{
    private readonly StringBuilder text = new();
    private readonly HiddenYaml yaml = new(markers);

    public static string Write(IEnumerable<MetadataNode> nodes, MarkerSet markers)
    {
        var writer = new NodeWriter(markers);
        writer.Nodes(nodes, depth: 1);
        return writer.text.ToString();
    }

    private void Nodes(IEnumerable<MetadataNode> nodes, int depth)
    {
        foreach (var node in nodes)
        {
            if (depth > NodeReader.MaxDepth)
            {
                throw new ArgumentException($"The nodes nest more than {NodeReader.MaxDepth} deep, or one holds itself.", nameof(nodes));
            }

            text.Append(Head(node));
            if (node.Children.Count > 0)
            {
                text.Append(markers[Marker.ChildrenStart]).Append('\n');
                Nodes(node.Children, depth + 1);
                text.Append('\n').Append(markers[Marker.ChildrenEnd]).Append('\n');
            }

            text.Append('\n').Append(markers[Marker.NodeEnd]).Append('\n');
        }
    }

    /// <summary>A node up to its children.</summary>
    private string Head(MetadataNode node)
    {
        // As JSON, a value such as a Guid is the string that it will be read as.
        var metadata = JsonNode.Parse(node.Metadata?.ToJsonString() ?? "null");
        var content = NodeReader.Trimmed(node.Content.ReplaceLineEnds());
        string[] lines =
        [
            markers[Marker.NodeStart],
            markers[Marker.MetadataStart], yaml.Of(metadata), markers[Marker.MetadataEnd],
            markers[Marker.ContentStart], content, markers[Marker.ContentEnd], "",
        ];
        var head = string.Join('\n', lines);
        return ReadsBack(head, metadata, content) ? head : throw new ArgumentException(
            $"The node with the content {Quote.Of(content.AsSpan())} would not read back as it is. Close its code fences, and put any marker in it inside code.");
    }

    private bool ReadsBack(string head, JsonNode? metadata, string content)
    {
        try
        {
            return NodeReader.Read(head + markers[Marker.NodeEnd], markers) is [var read] && read.Content == content && JsonNode.DeepEquals(read.Metadata, metadata);
        }
        catch (DocumentException)
        {
            return false;
        }
    }
}
