using System.Text.Json.Nodes;

namespace MdTemplates.Files.Reviewing;

/// <summary>A document with its template and data as they were when it was opened. It holds no lock, and is for one thread at a time.</summary>
internal interface IOpenPage
{
    /// <summary>Its file's text, or its region's, with line feeds; for a missing one, its render.</summary>
    string Text { get; }

    /// <summary>Today's data in today's template, without any edits that wait in the file.</summary>
    PageVersion Render();

    /// <summary>Its places count in <see cref="PageEdit.TextOver"/> of <see cref="Text"/>.</summary>
    /// <exception cref="FileException">The edit no longer fits the files.</exception>
    /// <exception cref="DocumentException">The text is past a limit.</exception>
    PageReview<JsonNode> Review(PageEdit edit);

    /// <exception cref="FileException">Items are open, or the data file cannot hold the result.</exception>
    SavePlan Plan(PageEdit edit);
}
