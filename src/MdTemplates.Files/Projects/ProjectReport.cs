namespace MdTemplates.Files.Projects;

/// <summary>The outcome of a run.</summary>
/// <param name="Documents">In the order of their names.</param>
/// <param name="Problems">Each fault once, also those that failed documents.</param>
/// <param name="Written">The fingerprint of each data file and document that was written, by its path.</param>
internal sealed record ProjectReport(List<DocumentReport> Documents, List<Problem> Problems, IReadOnlyDictionary<string, string> Written)
{
    public bool HasErrors => Problems.Exists(problem => problem.IsError);

    public int Count(DocumentState state) => Documents.Count(document => document.State == state);
}
