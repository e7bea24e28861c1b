using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Messages;

namespace MdTemplates.Typing;

/// <summary>What types and schemas find: MDT155 to MDT159 in a template, and MDT320 to MDT329 in a document.</summary>
internal static class TypeMessages
{
    public const string RefusedCode = "MDT321";
    public const string NotKeptCode = "MDT325";
    public const string InvalidCode = "MDT320";

    public static Diagnostic BadSchema(string cause) => Error("MDT155", $"The schema is no valid JSON Schema. {cause}");

    public static Diagnostic SchemaUnread(string name, string cause) => Error("MDT156", $"The schema {Quote.Of(name.AsSpan())} cannot be read. {cause}");

    public static Diagnostic OutsideReference(string reference) =>
        Error("MDT157", $"The schema refers to {Quote.Of(reference.AsSpan())}, which is outside it and is never fetched. Copy that schema into $defs.");

    public static Diagnostic SchemaNotFetched(string address) =>
        new("MDT158", DiagnosticSeverity.Warning, $"The schema {Quote.Of(address.AsSpan())} is never fetched, so nothing is validated. Save it beside the template and name the file.", SourceSpan.Top);

    public static Fault Invalid(IReadOnlyList<PathStep> steps, string? rule, string cause) => new(steps, InvalidCode, rule, $"breaks the schema ({Line(cause)})") { CanBeAccepted = true };

    public static Fault Refused(IReadOnlyList<PathStep> steps, JsonNode? value, Type type, string cause) =>
        new(steps, RefusedCode, null, $"is {Quote.Of(value)}, which {(Nullable.GetUnderlyingType(type) ?? type).Name} cannot hold ({Line(cause.Split(" Path: ")[0])})");

    public static Fault NotNullable(IReadOnlyList<PathStep> steps) => new(steps, RefusedCode, "null", "cannot be null");

    public static Fault Required(IReadOnlyList<PathStep> steps) => new(steps, "MDT322", "required", "is required, but has no value");

    public static Fault NoMember(IReadOnlyList<PathStep> steps, Type owner) => new(steps, "MDT323", "member", $"is no member that {owner.Name} has in JSON");

    public static Fault Computed(IReadOnlyList<PathStep> steps, JsonNode? value) => new(steps, "MDT323", $"computed {value?.ToJsonString()}", "is computed and cannot be set");

    public static Fault Unset(IReadOnlyList<PathStep> steps) => new(steps, "MDT322", "unset", "has no value, though it is not nullable and has no default") { CanBeAccepted = true };

    public static Fault StoredOtherwise(IReadOnlyList<PathStep> steps, JsonNode value, JsonNode? stored) =>
        new(steps, NotKeptCode, $"stored {value.ToJsonString()}", $"is {Quote.Of(value)}, which the C# type stores as {Quote.Of(stored)}");

    public static Fault OtherCount(IReadOnlyList<PathStep> steps, int count, int stored) =>
        new(steps, NotKeptCode, $"count {stored - count}", $"has {count} items, while the C# type stores {stored}");

    public static Fault KeyNotKept(IReadOnlyList<PathStep> steps) => new(steps, NotKeptCode, "key", "has a key that the C# type stores as another");

    public static Diagnostic NotWhole(Fault fault) =>
        new("MDT326", DiagnosticSeverity.Warning, $"The object does not come back from JSON as it was, so the result's Data differs from it: {Name(fault.Path)} {fault.Reason}. Use another type there, or a converter.", SourceSpan.Top, fault.Path);

    public static ArgumentException CannotRebuild(Type type, Fault fault) =>
        new($"A sync makes a new {type.Name} from JSON, and cannot: {Name(fault.Path)} {fault.Reason}. For an interface or an abstract class, declare its types with [JsonDerivedType], or use a concrete type.");

    public static ArgumentException NotJson(string cause, Exception? inner = null) => new($"The data cannot be used: {cause}.", inner);

    public static ArgumentException UnknownPath(string path, string? nearest, string parameter) =>
        new($"Neither the data, the template nor a change has the path {Quote.Of(path.AsSpan())}.{(nearest is null ? "" : $" Did you mean {Quote.Of(nearest.AsSpan())}?")}", parameter);

    public static InvalidOperationException RolledBack(string path, Exception cause, bool isRestored) =>
        new($"{(isRestored ? "Nothing was changed" : "The target is partly changed and refuses its old values")}, because {Name(path)} cannot be set: {Line(cause.GetBaseException().Message)}.", cause);

    public static string RangeOf(Type type, DataKind kind) => kind == DataKind.Integer
        ? FormattableString.Invariant($"a whole number from {LimitsOf(type).Min} to {LimitsOf(type).Max}, the range of {type.Name}")
        : $"a value that {type.Name} can hold";

    public static Evidence Breaks(Fault fault) =>
        new(0.1, $"{Name(fault.Path)} then {fault.Reason}", fault.Code, fault.CanBeAccepted ? "Correct the document, or accept the change." : "Correct the document.");

    public static Evidence TwoReadings(string text, JsonNode offered, JsonNode rival, CultureInfo? culture)
    {
        static string Plain(JsonNode number) => number.ToJsonString() is var digits && digits.Contains('.') ? digits.TrimEnd('0').TrimEnd('.') : digits;

        var cause = culture is null
            ? "and no culture (--culture) says which"
            : $"as the culture (--culture {culture.Name}) and the rendered page have other marks";
        var reason = $"{Quote.Of(text.AsSpan())} may be {Plain(offered)} or {Plain(rival)}, {cause}";
        return new(0.5, reason, "MDT311", $"Write it with no grouping or another count of decimals, or accept it as {Plain(offered)}.");
    }

    public static Diagnostic Extracted(Fault fault, SourceSpan span) =>
        new(fault.Code, DiagnosticSeverity.Warning, $"In what was read, {Name(fault.Path)} {fault.Reason}. Correct the document or the template.", span, fault.Path);

    public static Diagnostic OtherShape(JsonNode? data, Type type) => Extracted(Refused([], data, type, "It has another shape."), SourceSpan.Top);

    public static Diagnostic Ignored(List<string> members) =>
        new("MDT324", DiagnosticSeverity.Info, $"The result's Data does NOT have the values of {string.Join(", ", members)}, which JSON does not carry. Do not store it over the original: call ApplyTo, which keeps them.", SourceSpan.Top);

    public static InvalidOperationException CannotApply(string path, string cause) => new($"Nothing was changed, because {Name(path)} cannot be set: {cause}.");

    /// <summary>What a text that does not fit should have been, to follow "is not" and "write".</summary>
    public static string Expected(DataKind kind, DataType? type, string text) => kind switch
    {
        DataKind.Number => text.Contains(',') ? "a number such as 1,200.5, or one in the culture that --culture names" : "a number",
        DataKind.Integer => "a whole number",
        DataKind.Boolean => "true or false",
        DataKind.Choice => $"one of {string.Join(", ", type!.Choices.Take(12).Select(choice => Quote.Of(choice.Name.AsSpan())))}{(type.Choices.Count > 12 ? " and so on" : "")}",
        DataKind.Date or DataKind.DateTime or DataKind.Instant when DateText.IsAmbiguous(text) => "a date whose day and month can be told apart, such as 6 May 2031",
        DataKind.Date or DataKind.DateTime or DataKind.Instant when DateText.AfterWrongWeekday(text) is { } date =>
            FormattableString.Invariant($"a date with its own weekday, such as {date:dddd, d MMMM yyyy}"),
        DataKind.Date => "a date such as 2031-05-06 or 6 May 2031",
        DataKind.DateTime or DataKind.Instant => "a date and time such as 6 May 2031 14:30",
        DataKind.Time => "a time such as 14:30",
        DataKind.List => "a list",
        _ => "an object",
    };

    private static (Int128 Min, UInt128 Max) LimitsOf(Type type) => Type.GetTypeCode(type) switch
    {
        TypeCode.SByte => (sbyte.MinValue, (UInt128)sbyte.MaxValue),
        TypeCode.Byte => (byte.MinValue, byte.MaxValue),
        TypeCode.Int16 => (short.MinValue, (UInt128)short.MaxValue),
        TypeCode.UInt16 => (ushort.MinValue, ushort.MaxValue),
        TypeCode.Int32 => (int.MinValue, (UInt128)int.MaxValue),
        TypeCode.UInt32 => (uint.MinValue, uint.MaxValue),
        TypeCode.Int64 => (long.MinValue, (UInt128)long.MaxValue),
        TypeCode.UInt64 => (ulong.MinValue, ulong.MaxValue),
        _ => type == typeof(Int128) ? (Int128.MinValue, (UInt128)Int128.MaxValue) : (Int128.Zero, UInt128.MaxValue),
    };

    private static string Name(string path) => path.Length == 0 ? "the data" : path;

    // Such a message may quote the user's text.
    private static string Line(string message) => string.Concat(message.Take(200).Select(c => char.IsControl(c) ? ' ' : c)).TrimEnd('.', ' ');

    private static Diagnostic Error(string code, string message) => new(code, DiagnosticSeverity.Error, message, SourceSpan.Top);
}
