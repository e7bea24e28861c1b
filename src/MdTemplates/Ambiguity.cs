using System.Text.Json.Nodes;

namespace MdTemplates;

/// <summary>A document that two different sets of data both render to.</summary>
public sealed class Ambiguity
{
    private readonly JsonNode first;
    private readonly JsonNode second;

    internal Ambiguity(Diagnostic diagnostic, string document, JsonNode first, JsonNode second, string fix) =>
        (Diagnostic, Document, this.first, this.second, Fix) = (diagnostic, document, first, second, fix);

    /// <summary>The parts concerned and their place. A warning if ordinary values cause it, and otherwise an info.</summary>
    public Diagnostic Diagnostic { get; }

    /// <summary>The Markdown of the first reading. That of the second means the same.</summary>
    public string Document { get; }

    /// <summary>A copy of one set of data that gives the document.</summary>
    public JsonNode FirstReading => first.DeepClone();

    /// <summary>A copy of the other.</summary>
    public JsonNode SecondReading => second.DeepClone();

    /// <summary>How to change the template so that the two differ.</summary>
    public string Fix { get; }
}
