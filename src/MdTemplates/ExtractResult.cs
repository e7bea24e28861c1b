namespace MdTemplates;

/// <summary>The data that a document shows, and how sure the reading is.</summary>
/// <typeparam name="T">The type of the data.</typeparam>
public class ExtractResult<T>
{
    private readonly Lazy<double> confidence;

    internal ExtractResult(T data, Findings findings)
    {
        Data = data;
        Status = findings.Status;
        confidence = new Lazy<double>(() => findings.Confidence);
        Fields = findings.Fields;
        Unmatched = findings.Unmatched;
        Diagnostics = findings.Diagnostics;
        Findings = findings;
    }

    /// <summary>The resulting data. It shares nothing with the inputs.</summary>
    public T Data { get; }

    /// <summary>Whether the data can be stored without a person looking at it.</summary>
    public ResultStatus Status { get; }

    /// <summary>The mean confidence of the template's slots, from 0 to 1; a missing slot counts 0.</summary>
    public double Confidence => confidence.Value;

    /// <summary>Each value that was found in the document, in the document's order.</summary>
    public IReadOnlyList<FieldReading> Fields { get; }

    /// <summary>The data paths of the slots that the document lacks.</summary>
    public IReadOnlyList<string> Unmatched { get; }

    /// <summary>What was noticed, in the document's order.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>The changes that were applied and those that were held, in the document's order. An extraction has only those that a model proposed.</summary>
    public IReadOnlyList<Change> Changes => Findings.Changes;

    /// <summary>Whether any of the <see cref="Changes"/> came from a language model.</summary>
    public bool AiAssisted => Changes.Any(change => change.AiAssisted);

    internal Findings Findings { get; }
}
