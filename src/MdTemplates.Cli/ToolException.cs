namespace MdTemplates.Cli;

/// <summary>Input that the tool cannot use. It ends a command, or one request of a batch.</summary>
internal sealed class ToolException(string source, params IReadOnlyList<Diagnostic> diagnostics)
    : Exception(string.Join('\n', diagnostics.Select(diagnostic => diagnostic.Line > 0
        ? $"{source}:{diagnostic.Line}:{diagnostic.Column}: {diagnostic.Message}"
        : diagnostic.Message)))
{
    /// <summary>The file, or the part of a request, that the diagnostics' places are in.</summary>
    public string Origin => source;

    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;
}
