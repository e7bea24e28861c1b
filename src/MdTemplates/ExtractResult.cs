namespace MdTemplates;

/// <summary>The data that a document shows, and how sure the reading is.</summary>
/// <typeparam name="T">The type of the data.</typeparam>
public class ExtractResult<T>
{
    internal ExtractResult(T data, Findings findings)
    {
        Data = data;
        Status = findings.Status;
        Confidence = findings.Confidence;
        Fields = findings.Fields;
        Unmatched = findings.Unmatched;
        Diagnostics = findings.Diagnostics;
    }

    /// <summary>The resulting data. It shares nothing with the inputs.</summary>
    public T Data { get; }

    /// <summary>Whether the data can be stored without a person looking at it.</summary>
    public ResultStatus Status { get; }

    /// <summary>The mean confidence of the template's slots, from 0 to 1; a missing slot counts 0.</summary>
    public double Confidence { get; }

    /// <summary>Each value that was found in the document, in the document's order.</summary>
    public IReadOnlyList<FieldReading> Fields { get; }

    /// <summary>The data paths of the slots that the document lacks.</summary>
    public IReadOnlyList<string> Unmatched { get; }

    /// <summary>What was noticed, in the document's order.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }
}
