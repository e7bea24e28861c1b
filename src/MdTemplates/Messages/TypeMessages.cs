using System.Text.Json.Nodes;
using MdTemplates.Matching;
using MdTemplates.Syntax;
using MdTemplates.Typing;

namespace MdTemplates.Messages;

/// <summary>What types and schemas find: MDT155 to MDT159 in a template, and MDT320 to MDT329 in a document.</summary>
internal static class TypeMessages
{
    public const string RefusedCode = "MDT321";
    public static readonly SourceSpan Top = new(0, 0, 1, 1);
    private const string InvalidCode = "MDT320";

    public static Diagnostic BadSchema(string cause) => Error("MDT155", $"The schema is no valid JSON Schema. {cause}");

    public static Diagnostic SchemaUnread(string name, string cause) => Error("MDT156", $"The schema {Quote.Of(name.AsSpan())} cannot be read. {cause}");

    public static Diagnostic OutsideReference(string reference) =>
        Error("MDT157", $"The schema refers to {Quote.Of(reference.AsSpan())}, which is outside it and is never fetched. Copy that schema into $defs.");

    public static Diagnostic SchemaNotFetched(string address) =>
        new("MDT158", DiagnosticSeverity.Warning, $"The schema {Quote.Of(address.AsSpan())} is never fetched, so nothing is validated. Save it beside the template and name the file.", Top);

    public static Fault Invalid(IReadOnlyList<PathStep> steps, string? rule, string cause) => new(steps, InvalidCode, rule, $"breaks the schema ({Line(cause)})");

    public static Fault Refused(IReadOnlyList<PathStep> steps, JsonNode? value, Type type, string cause) =>
        new(steps, RefusedCode, null, $"is {Quote.Of(value)}, which {(Nullable.GetUnderlyingType(type) ?? type).Name} cannot hold ({Line(cause.Split(" Path: ")[0])})");

    public static Fault NotNullable(IReadOnlyList<PathStep> steps) => new(steps, RefusedCode, "null", "cannot be null");

    public static Fault Required(IReadOnlyList<PathStep> steps) => new(steps, "MDT322", "required", "is required, but has no value");

    public static Fault NoMember(IReadOnlyList<PathStep> steps, Type owner) => new(steps, "MDT323", "member", $"is no member that {owner.Name} has in JSON");

    public static Fault Computed(IReadOnlyList<PathStep> steps, JsonNode? value) => new(steps, "MDT323", $"computed {value?.ToJsonString()}", "is computed and cannot be set");

    public static Evidence Breaks(Fault fault) =>
        new(0.1, $"{Name(fault.Path)} then {fault.Reason}", fault.Code, fault.Code == InvalidCode ? "Correct the document, or accept the change." : "Correct the document.");

    public static Diagnostic Extracted(Fault fault, SourceSpan span) =>
        new(fault.Code, DiagnosticSeverity.Warning, $"In what was read, {Name(fault.Path)} {fault.Reason}. Correct the document or the template.", span, fault.Path);

    public static Diagnostic Ignored(List<string> members) =>
        new("MDT324", DiagnosticSeverity.Info, $"The result's Data does NOT have the values of {string.Join(", ", members)}, which JSON does not carry. Do not store it over the original: call ApplyTo, which keeps them.", Top);

    public static InvalidOperationException CannotApply(string path, string cause) => new($"Nothing was changed, because {Name(path)} cannot be set: {cause}.");

    /// <summary>What a text that does not fit should have been, to follow "is not" and "write".</summary>
    public static string Expected(DataKind kind, DataType? type, string text) => kind switch
    {
        DataKind.Number => text.Contains(',') ? "a number such as 1,200.5" : "a number",
        DataKind.Integer => "a whole number",
        DataKind.Boolean => "true or false",
        DataKind.Choice => $"one of {string.Join(", ", type!.Choices.Take(12).Select(choice => Quote.Of(choice.Name.AsSpan())))}{(type.Choices.Count > 12 ? " and so on" : "")}",
        DataKind.Date or DataKind.DateTime or DataKind.Instant when DateText.IsAmbiguous(text) => "a date whose day and month can be told apart, such as 6 May 2031",
        DataKind.Date => "a date such as 2031-05-06 or 6 May 2031",
        DataKind.DateTime or DataKind.Instant => "a date and time such as 6 May 2031 14:30",
        DataKind.Time => "a time such as 14:30",
        DataKind.List => "a list",
        _ => "an object",
    };

    private static string Name(string path) => path.Length == 0 ? "the data" : path;

    // Such a message may quote the user's text.
    private static string Line(string message) => string.Concat(message.Take(200).Select(c => char.IsControl(c) ? ' ' : c)).TrimEnd('.', ' ');

    private static Diagnostic Error(string code, string message) => new(code, DiagnosticSeverity.Error, message, Top);
}
