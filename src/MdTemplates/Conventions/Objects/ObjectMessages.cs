using MdTemplates.Messages;

namespace MdTemplates.Conventions.Objects;

/// <summary>What objects by convention report: MDT501 to MDT519.</summary>
internal static class ObjectMessages
{
    public static Diagnostic Uncovered(string text, SourceSpan span) =>
        new("MDT501", DiagnosticSeverity.Warning, $"{Quote.Of(text.AsSpan())} has no key, and is not in the data. Put it under a heading or a bold label of its own.", span);

    public static Diagnostic NoSuchMember(string label, SourceSpan span) =>
        new("MDT502", DiagnosticSeverity.Warning, $"The type has no member for {Quote.Of(label.AsSpan())}, so it is not in the object. Correct the label, or add the member.", span);

    public static Diagnostic Repeated(string label, string path, SourceSpan span) =>
        new("MDT503", DiagnosticSeverity.Warning, $"{Quote.Of(label.AsSpan())} gives a key that is taken, so its value is read as {path}. Give it a label of its own.", span, path);

    public static Diagnostic NoTemplate(Diagnostic cause) =>
        new("MDT505", DiagnosticSeverity.Error, $"No template can be inferred from this document: {cause.Message}", TypeMessages.Top);

    public static Diagnostic Unreachable(string key) => new(
        "MDT504",
        DiagnosticSeverity.Error,
        $"No template can name the key {Quote.Of(key.AsSpan())} beside both \"data\" and \"props\". Rename one of the three, or put the data inside another object.",
        TypeMessages.Top);
}
