namespace MdTemplates.Conventions;

/// <summary>The texts that delimit a <see cref="MetadataNode"/> and its parts. In reading, the spaces inside one do not count.</summary>
public sealed record NodeMarkers
{
    /// <summary>Opens a node.</summary>
    public string NodeStart { get; init; } = "<!-- __NODE_START__  -->";

    /// <summary>Closes a node.</summary>
    public string NodeEnd { get; init; } = "<!-- __NODE_END__  -->";

    /// <summary>Opens the YAML, and the comment that hides it.</summary>
    public string MetadataStart { get; init; } = "<!-- __meta_start__";

    /// <summary>Closes the YAML and its comment.</summary>
    public string MetadataEnd { get; init; } = "__meta_end__ -->";

    /// <summary>Opens the visible Markdown.</summary>
    public string ContentStart { get; init; } = "<!-- __content_start__ -->";

    /// <summary>Closes the visible Markdown.</summary>
    public string ContentEnd { get; init; } = "<!-- __content_end__ -->";

    /// <summary>Opens the nodes inside a node.</summary>
    public string ChildrenStart { get; init; } = "<!-- __children_start__ -->";

    /// <summary>Closes the nodes inside a node.</summary>
    public string ChildrenEnd { get; init; } = "<!-- __children_end__ -->";
}
