using MdTemplates.Files.Projects;

namespace MdTemplates.Files.Reviewing;

/// <summary>The documents that a front end may review: those of a project, or one of three files. It reaches no others.</summary>
internal interface IDesk
{
    /// <summary>Each document's state on disk now. It writes nothing.</summary>
    /// <exception cref="FileException">The project cannot be read at all.</exception>
    ProjectReport List();

    /// <summary>The document as it is on disk now. Open it again to see later changes.</summary>
    /// <exception cref="FileException">There is no such document, or one of its files is at fault.</exception>
    /// <exception cref="TemplateException">Its template is.</exception>
    IOpenPage Open(string name);

    /// <summary>Reads the files anew, and writes the data and then the page as <c>sync --write</c> does.</summary>
    /// <param name="name">The document.</param>
    /// <param name="edit">What was typed and decided.</param>
    /// <param name="consent">That of the plan which was shown; null if none was.</param>
    /// <exception cref="FileException">Items are open, the changes are no longer those consented to, or a write failed.</exception>
    void Save(string name, PageEdit edit, string? consent);
}
