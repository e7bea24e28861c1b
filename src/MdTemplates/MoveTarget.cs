namespace MdTemplates;

/// <summary>A field that stray text can be moved into.</summary>
public sealed record MoveTarget
{
    internal MoveTarget(string path, string label) => (Path, Label) = (path, label);

    /// <summary>For <see cref="Decision.MoveTo"/>. It counts in the data that the page was rendered from.</summary>
    public string Path { get; }

    /// <summary>The field in words.</summary>
    public string Label { get; }
}
