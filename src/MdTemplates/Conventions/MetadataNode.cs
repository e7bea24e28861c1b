using System.Text.Json.Nodes;
using MdTemplates.Conventions.Nodes;

namespace MdTemplates.Conventions;

/// <summary>A piece of Markdown between comments, with YAML that readers of the page do not see, and with nodes of its own.</summary>
public sealed class MetadataNode
{
    /// <summary>The hidden data; null when there is none.</summary>
    public JsonNode? Metadata { get; set; }

    /// <summary>The visible Markdown. It is read and written with LF line ends, and without blank lines around it.</summary>
    public string Content { get; set; } = "";

    /// <summary>The nodes inside this one.</summary>
    public IList<MetadataNode> Children { get; } = [];

    /// <summary>Reads a document's outermost nodes. Text outside metadata and content is skipped, and markers in code are text.</summary>
    /// <exception cref="DocumentException">The markers are unbalanced, or metadata is not YAML.</exception>
    /// <exception cref="ArgumentException">A marker is blank, has several lines, or is the same as another.</exception>
    public static IList<MetadataNode> Parse(string markdown, NodeMarkers? markers = null)
    {
        ArgumentNullException.ThrowIfNull(markdown);
        return NodeReader.Read(markdown, MarkerSet.Of(markers));
    }

    /// <summary>Writes a document of these nodes alone, which <see cref="Parse"/> reads back as the same nodes.</summary>
    /// <exception cref="ArgumentException">It would not: a content has a marker outside code or an open fence, or the nodes nest too deeply.</exception>
    public static string Write(IEnumerable<MetadataNode> nodes, NodeMarkers? markers = null)
    {
        ArgumentNullException.ThrowIfNull(nodes);
        return NodeWriter.Write(nodes, MarkerSet.Of(markers));
    }

    internal JsonObject ToJson()
    {
        var json = new JsonObject { ["metadata"] = Metadata?.DeepClone(), ["content"] = Content };
        if (Children.Count > 0)
        {
            json["children"] = new JsonArray([.. Children.Select(child => child.ToJson())]);
        }

        return json;
    }
}
