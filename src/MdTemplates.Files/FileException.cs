namespace MdTemplates.Files;

/// <summary>A file cannot be read, understood or written. It is as it was, unless the message says otherwise.</summary>
public sealed class FileException : Exception
{
    internal FileException(string file, params IReadOnlyList<Diagnostic> diagnostics)
        : base(string.Join('\n', diagnostics.Select(fault => fault.Line > 0 ? $"{file}:{fault.Line}:{fault.Column}: {fault.Message}" : $"{file}: {fault.Message}"))) =>
        (File, Diagnostics) = (file, diagnostics);

    /// <summary>The file's name, as it was given.</summary>
    public string File { get; }

    /// <summary>The causes. One that has no place in the file has the line 0.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}
