namespace MdTemplates;

/// <summary>All of a result but its data, which each caller wants in a type of its own.</summary>
internal sealed record Findings(
    IReadOnlyList<FieldReading> Fields,
    IReadOnlyList<string> Unmatched,
    IReadOnlyList<Change> Changes,
    IReadOnlyList<Diagnostic> Diagnostics)
{
    public ResultStatus Status =>
        Diagnostics.Any(diagnostic => diagnostic.Severity != DiagnosticSeverity.Info) ? ResultStatus.Review : ResultStatus.Clean;

    /// <summary>For a sync, who is taken to have edited the document.</summary>
    public EditedBy EditedBy { get; init; } = EditedBy.Hand;

    /// <summary>For a sync with the model fallback.</summary>
    public string? ModelAnswer { get; init; }

    /// <summary>For a page that was read whole.</summary>
    public IReadOnlyList<TextField> TextFields { get; init; } = [];

    /// <summary>Set where the confidence is known without listing the fields.</summary>
    public double? KnownConfidence { get; init; }

    public double Confidence => KnownConfidence ?? (Fields.Count + Unmatched.Count == 0
        ? (Status == ResultStatus.Clean ? 1 : 0)
        : Fields.Sum(reading => reading.Confidence) / (Fields.Count + Unmatched.Count));

    public Findings Checked(bool? isStrict) => isStrict == true && Status == ResultStatus.Review ? throw new DocumentException(Diagnostics) : this;
}
