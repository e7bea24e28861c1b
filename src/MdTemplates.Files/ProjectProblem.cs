using MdTemplates.Files.Projects;

namespace MdTemplates.Files;

/// <summary>What is wrong with one of a project's files.</summary>
public sealed class ProjectProblem
{
    internal ProjectProblem(Problem problem) => (File, Diagnostics) = (problem.File, problem.Diagnostics);

    /// <summary>The file's path from the project's folder.</summary>
    public string File { get; }

    /// <summary>The errors and warnings.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}
