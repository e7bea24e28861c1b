namespace MdTemplates;

/// <summary>Where a document shows one value, and how sure that is.</summary>
public sealed record FieldReading
{
    internal FieldReading(string path, SourceSpan span, double confidence, string reason)
    {
        Path = path;
        Span = span;
        Confidence = confidence;
        Reason = reason;
    }

    /// <summary>The value's data path, such as <c>posts[2].title</c>.</summary>
    public string Path { get; }

    /// <summary>The text in the document that the value was read from.</summary>
    public SourceSpan Span { get; }

    /// <summary>From 0 to 1; an exact or merely respelled match is 1.</summary>
    public double Confidence { get; }

    /// <summary>The evidence for the confidence, in plain words.</summary>
    public string Reason { get; }
}
