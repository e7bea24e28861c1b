namespace MdTemplates;

/// <summary>A document needs review and <c>Strict</c> was asked for, or it is past a limit.</summary>
public sealed class DocumentException : Exception
{
    internal DocumentException(params IReadOnlyList<Diagnostic> diagnostics)
        : base(string.Join('\n', diagnostics)) => Diagnostics = diagnostics;

    /// <summary>Everything that was found, with its place in the document.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}
