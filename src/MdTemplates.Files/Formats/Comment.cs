using MdTemplates.Data;

namespace MdTemplates.Files.Formats;

/// <summary>What some data says of the comment above a key.</summary>
/// <param name="Path">That of the key.</param>
/// <param name="Text">Empty for no comment.</param>
/// <param name="HasKey">The data has the key too.</param>
internal sealed record Comment(PathStep[] Path, string Text, bool HasKey)
{
    /// <summary>The text with a line feed for all that any reader takes for a line's end, so that nothing gets out of the comment.</summary>
    public string Lines => Text.ReplaceLineEndings("\n");
}
