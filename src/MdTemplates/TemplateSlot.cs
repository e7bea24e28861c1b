namespace MdTemplates;

/// <summary>A part of a template that depends on the data.</summary>
public sealed record TemplateSlot
{
    internal TemplateSlot(SlotKind kind, string? path, string source, SourceSpan span) => (Kind, Path, Source, Span) = (kind, path, source, span);

    /// <summary>What sort of part it is.</summary>
    public SlotKind Kind { get; }

    /// <summary>Its data path, such as <c>posts[].title</c>; the first if it reads several, and null if it reads none.</summary>
    public string? Path { get; }

    /// <summary>The template's text for it.</summary>
    public string Source { get; }

    /// <summary>Its place in the template.</summary>
    public SourceSpan Span { get; }

    /// <summary>The partial or layout that <see cref="Span"/> is in, from the template's folder; null for the template itself.</summary>
    public string? File => Span.File;

    /// <summary>Where it stands in the Markdown.</summary>
    public MarkdownContext Context { get; internal init; }

    /// <summary>Whether it can be edited in a document.</summary>
    public SlotAccess Access { get; internal init; }
}
