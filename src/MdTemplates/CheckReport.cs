namespace MdTemplates;

/// <summary>What a template shows, what can be edited, and what stands in the way of reading it back.</summary>
public sealed class CheckReport
{
    internal CheckReport(IReadOnlyList<TemplateSlot> slots, IReadOnlyList<Ambiguity> ambiguities, IReadOnlyList<Diagnostic> diagnostics) =>
        (Slots, Ambiguities, Diagnostics) = (slots, ambiguities, diagnostics);

    /// <summary>Every variable part, in the template's order.</summary>
    public IReadOnlyList<TemplateSlot> Slots { get; }

    /// <summary>The documents found that can be read in two ways.</summary>
    public IReadOnlyList<Ambiguity> Ambiguities { get; }

    /// <summary>All findings in the template's order, with those of the ambiguities and of compiling.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Whether any finding is more than an info.</summary>
    public bool HasWarnings => Diagnostics.Any(diagnostic => diagnostic.Severity != DiagnosticSeverity.Info);
}
