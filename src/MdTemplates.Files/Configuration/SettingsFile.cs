namespace MdTemplates.Files.Configuration;

/// <summary>The text of a settings file, or of a file that one includes.</summary>
/// <param name="Text">Its content.</param>
/// <param name="Name">What messages call it.</param>
/// <param name="Path">Its full path, if it has one.</param>
internal sealed record SettingsFile(string Text, string Name, string? Path)
{
    public SourceSpan Place(int offset) => new LineMap(Text).Span(offset, offset);
}
