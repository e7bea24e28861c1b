namespace MdTemplates.Conventions;

/// <summary>An import or export statement of JavaScript or TypeScript.</summary>
public sealed record ModuleStatement
{
    internal ModuleStatement(string text, SourceSpan span) => (Text, WithoutTypes, Span) = (text, text, span);

    /// <summary>Whether it exports rather than imports.</summary>
    public bool IsExport { get; internal init; }

    /// <summary>The module that it names, if any.</summary>
    public string? From { get; internal init; }

    /// <summary>What it imports or exports.</summary>
    public IReadOnlyList<ModuleName> Names { get; internal init; } = [];

    /// <summary>Whether it names types and nothing else.</summary>
    public bool IsTypeOnly => Names.Count > 0 && Names.All(name => name.IsType);

    /// <summary>The statement as written.</summary>
    public string Text { get; }

    /// <summary>The statement without the names of types; empty when it is type-only.</summary>
    public string WithoutTypes { get; internal init; }

    /// <summary>Where it is.</summary>
    public SourceSpan Span { get; }
}
