namespace MdTemplates;

/// <summary>A template cannot be compiled, or cannot be rendered with the given data.</summary>
public sealed class TemplateException : Exception
{
    internal TemplateException(params IReadOnlyList<Diagnostic> diagnostics)
        : base(string.Join('\n', diagnostics)) => Diagnostics = diagnostics;

    /// <summary>Every fault that was found, with its place in the template.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}
