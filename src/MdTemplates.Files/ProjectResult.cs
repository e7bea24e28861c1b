using MdTemplates.Files.Projects;

namespace MdTemplates.Files;

/// <summary>What a run over a project found, and what it did.</summary>
public sealed class ProjectResult
{
    internal ProjectResult(ProjectReport report, bool wrote)
    {
        Documents = [.. report.Documents.Select(document => new ProjectDocument(document, wrote))];
        Problems = [.. report.Problems.Select(problem => new ProjectProblem(problem))];
    }

    /// <summary>Every document, in the order of their names.</summary>
    public IReadOnlyList<ProjectDocument> Documents { get; }

    /// <summary>The errors and warnings about files, each once. One bad file does not stop the others.</summary>
    public IReadOnlyList<ProjectProblem> Problems { get; }
}
