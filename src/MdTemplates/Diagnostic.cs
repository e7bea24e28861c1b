namespace MdTemplates;

/// <summary>Something found in a template or a document: what it is, where, and what to do about it.</summary>
public sealed record Diagnostic
{
    internal Diagnostic(string code, DiagnosticSeverity severity, string message, SourceSpan span, string? path = null)
    {
        Code = code;
        Severity = severity;
        Message = message;
        Span = span;
        Path = path;
    }

    /// <summary>A code such as <c>MDT201</c>, which keeps its meaning in every release.</summary>
    public string Code { get; }

    /// <summary>Whether this stops the work, asks for review, or only informs.</summary>
    public DiagnosticSeverity Severity { get; }

    /// <summary>What was found, what was expected and what to do. The wording may change between releases.</summary>
    public string Message { get; }

    /// <summary>The place in the template (for a template's faults) or in the document.</summary>
    public SourceSpan Span { get; }

    /// <summary>The partial or layout that <see cref="Span"/> is in, from the template's folder; null for the template itself or the document.</summary>
    public string? File => Span.File;

    /// <summary>The line of <see cref="Span"/>, from 1.</summary>
    public int Line => Span.Line;

    /// <summary>The column of <see cref="Span"/>, from 1.</summary>
    public int Column => Span.Column;

    /// <summary>The data path concerned, such as <c>posts[2].title</c>, if there is one.</summary>
    public string? Path { get; }

    /// <summary>How a review can settle it, where it is about no change; null if it cannot.</summary>
    internal DecisionKind? Remedy { get; init; } = DecisionKind.Drop;

    /// <summary>It reports a held change, which is decided in its place.</summary>
    internal bool IsOfChange { get; init; }

    /// <summary>Formats as <c>line:column: severity CODE: message</c>, after <c>file:</c> if there is a <see cref="File"/>.</summary>
    public override string ToString() => $"{(File is null ? "" : File + ":")}{Line}:{Column}: {Severity.ToString().ToLowerInvariant()} {Code}: {Message}";
}
