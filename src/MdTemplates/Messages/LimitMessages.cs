using System.Globalization;

namespace MdTemplates.Messages;

/// <summary>The refusals that name one of the <see cref="TemplateLimits"/>.</summary>
internal static class LimitMessages
{
    public static TemplateException LongTemplate(TemplateLimits limits, SourceSpan span) => new(Error(190, span,
        $"The template, with all that it includes, has more than {Number(limits.MaxTemplateLength)} characters. Use a loop for what repeats", nameof(limits.MaxTemplateLength)));

    public static TemplateException ManyIncludes(TemplateLimits limits, SourceSpan span) => new(Error(164, span,
        $"Partials, children and constants are used more than {Number(limits.MaxIncludes)} times. Use a loop for what repeats", nameof(limits.MaxIncludes)));

    public static TemplateException ManyValues(TemplateLimits limits) => new(Error(191, SourceSpan.Top,
        $"The data has more than {Number(limits.MaxDataValues)} values. Pass only the part that the page needs", nameof(limits.MaxDataValues)));

    public static TemplateException DeepData(TemplateLimits limits) => new(Error(192, SourceSpan.Top,
        $"The data nests more than {Number(limits.MaxDataDepth)} levels deep. Flatten it", nameof(limits.MaxDataDepth)));

    public static TemplateException ManyIterations(TemplateLimits limits, SourceSpan span) => new(Error(193, span,
        $"The template was stopped here, after {Number(limits.MaxIterations)} iterations. Look for a loop over a long list inside another", nameof(limits.MaxIterations)));

    public static TemplateException LongOutput(TemplateLimits limits, SourceSpan span) => new(Error(194, span,
        $"The template was stopped here, because it writes more than {Number(limits.MaxDocumentLength)} characters. Split the page", nameof(limits.MaxDocumentLength)));

    public static DocumentException LongDocument(TemplateLimits limits) => new(Error(219, SourceSpan.Top,
        $"The document has more than {Number(limits.MaxDocumentLength)} characters. Split it", nameof(limits.MaxDocumentLength)));

    public static IOException LargeFile() => new($"It is larger than the limit for a file, {TemplateLimits.MaxFileBytes >> 20} MiB.");

    private static string Number(int number) => number.ToString("N0", CultureInfo.InvariantCulture);

    private static Diagnostic Error(int code, SourceSpan span, string problem, string limit) =>
        new($"MDT{code}", DiagnosticSeverity.Error, $"{problem}, or, in the library, raise the limit {limit}.", span);
}
