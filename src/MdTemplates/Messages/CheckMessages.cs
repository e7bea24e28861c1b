namespace MdTemplates.Messages;

/// <summary>What a check finds in a template: MDT180 to MDT199.</summary>
internal static class CheckMessages
{
    public const string SeparateWords = "Put fixed text between them that the values do not contain, such as a comma or a label, or give each a table cell or list item.";
    public const string SeparateBlocks = "Put a heading or a label between them, or put one of them in a quote.";
    public const string SeparateItems = "Write the items as a list, start each with a heading, or join them with a mark that they do not contain.";
    public const string DistinguishBranches = "Give each branch fixed text of its own, or show the value that is tested.";
    public const string SeparateParts = "Put a heading or a label between them, or give each fixed text of its own.";

    public static Diagnostic NoBoundary(TemplateSlot first, TemplateSlot second) =>
        Warning("MDT180", $"A page does not show where {Name(first)} ends and {Name(second)} begins.", second);

    public static Diagnostic ItemsRunTogether(TemplateSlot slot) =>
        Warning("MDT181", $"A page does not show where {Name(slot)} of one item ends and that of the next begins.", slot);

    public static Diagnostic ItemWithParagraphs(TemplateSlot slot) =>
        new("MDT181", DiagnosticSeverity.Info, $"If {Name(slot)} has several paragraphs, they look like several items.", slot.Span, slot.Path);

    public static Diagnostic BranchesAlike(TemplateSlot slot) =>
        Warning("MDT182", $"Two branches of the condition on {Name(slot)} look alike, so a page does not show which was taken.", slot);

    public static Diagnostic PartsAlike(TemplateSlot first, TemplateSlot second) =>
        Warning("MDT183", $"The parts for {Name(first)} and {Name(second)} have one shape, so a page does not show which of them a text belongs to.", second);

    public static Diagnostic NotInSample(string path, string? nearest, SourceSpan span) => new(
        "MDT184",
        DiagnosticSeverity.Warning,
        nearest is null ? $"The sample has no {path}. Correct the path, add it to the sample, or give it a default." : $"The sample lacks {path}. Did you mean {Quote.Of(nearest.AsSpan())}?",
        span,
        path);

    public static Diagnostic NoList(string component, string path, string? nearest, SourceSpan span) =>
        new("MDT184", DiagnosticSeverity.Warning, $"<{component}> shows the list {path}, which the sample lacks. {Suggest(nearest) ?? "Add the list, or register a component of that name."}", span, path);

    public static Diagnostic NoFilterField(string component, string path, string? nearest, SourceSpan span) =>
        new("MDT184", DiagnosticSeverity.Warning, $"<{component}> filters by {path}, which no item of the sample has. {Suggest(nearest) ?? "Correct or remove the attribute."}", span, path);

    public static Diagnostic SampleNotRead(string cause) =>
        new("MDT185", DiagnosticSeverity.Warning, $"The sample's page does not read back cleanly: {cause}", SourceSpan.Top);

    public static Diagnostic ExtractedOtherwise(TemplateSlot slot, string path, string expected, string actual) =>
        Warning("MDT185", $"In the sample {path} is {expected}, but extracting its page gives {actual}. Put clearer fixed text around it.", slot);

    public static Diagnostic EditNotSynced(TemplateSlot slot, string path, string value, string cause) =>
        Warning("MDT186", $"Editing {path} to {value} in the sample's page does not sync to just that change: {cause}", slot);

    public static Diagnostic SearchIncomplete(string cause) =>
        new("MDT187", DiagnosticSeverity.Info, $"The search for ambiguities is incomplete: {cause}", SourceSpan.Top);

    private static string? Suggest(string? nearest) => nearest is null ? null : $"Did you mean {Quote.Of(nearest.AsSpan())}?";

    private static string Name(TemplateSlot slot) => slot.Path is { Length: > 0 } path ? path : Quote.Of(slot.Source.AsSpan());

    private static Diagnostic Warning(string code, string message, TemplateSlot slot) => new(code, DiagnosticSeverity.Warning, message, slot.Span, slot.Path);
}
