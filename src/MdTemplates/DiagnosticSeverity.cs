namespace MdTemplates;

/// <summary>How much a <see cref="Diagnostic"/> matters.</summary>
public enum DiagnosticSeverity
{
    /// <summary>Worth knowing; the result can still be clean.</summary>
    Info,

    /// <summary>A person should look. In a result, this makes the status <see cref="ResultStatus.Review"/>.</summary>
    Warning,

    /// <summary>The input cannot be used.</summary>
    Error,
}
