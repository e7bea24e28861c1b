using MdTemplates.Documents;
using MdTemplates.Files.Reviewing;

namespace MdTemplates.Files;

/// <summary>An edit of one of a project's documents. It is only text, so a web form can carry it from one request to the next.</summary>
/// <param name="document">The document's <see cref="ProjectDocument.Name"/>.</param>
/// <param name="original">What <see cref="MarkdownProject.Read"/> gave when the editing began.</param>
/// <param name="edited">The text now.</param>
public sealed class ProjectEdit(string document, string original, string edited)
{
    /// <summary>The document's name.</summary>
    public string Document { get; } = document ?? throw new ArgumentNullException(nameof(document));

    /// <summary>The text that was edited. What the file has gained since is merged with the edit, and not undone by it.</summary>
    public string Original { get; } = original ?? throw new ArgumentNullException(nameof(original));

    /// <summary>The text now.</summary>
    public string Edited { get; } = edited ?? throw new ArgumentNullException(nameof(edited));

    /// <summary>Who edited it; null to go by <c>mdt.yaml</c>.</summary>
    public EditedBy? EditedBy { get; init; }

    internal PageEdit ToPageEdit() => new() { Text = Edited, TypedOver = Original.ReplaceLineEnds(), EditedBy = EditedBy };
}
