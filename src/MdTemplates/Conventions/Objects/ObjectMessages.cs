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

    public static Diagnostic PairInText(string label, SourceSpan span) =>
        new("MDT506", DiagnosticSeverity.Warning, $"{Quote.Of(label.AsSpan())} looks like a key, but was read as a part of a text. Write it as **Key:** value, after a blank line.", span);

    public static Evidence TakesInKey(string label) =>
        new(0.4, $"it now holds {Quote.Of(label.AsSpan())}, which looks like a new key", "MDT506", "Add the key to the data or read the page with Deserialize, or accept the change to keep it as text.");

    public static Diagnostic NoTemplate(Diagnostic cause) =>
        new("MDT505", DiagnosticSeverity.Error, $"No template can be inferred from this document: {cause.Message}", SourceSpan.Top);

    public static Diagnostic Unreachable(string key) => new(
        "MDT504",
        DiagnosticSeverity.Error,
        $"No template can name the key {Quote.Of(key.AsSpan())} beside both \"data\" and \"props\". Rename one of the three, or put the data inside another object.",
        SourceSpan.Top);
}
