namespace MdTemplates.Messages;

/// <summary>What is said about which item is which.</summary>
internal static class IdentityMessages
{
    private const string Code = "MDT309";
    private const string Options = "options";

    public static readonly Evidence Doubtful = new(
        0.5, "it may be the old item edited or a new one, and the old item has fields that the document does not show", Code);

    public static readonly Evidence Waits = new(
        0.5, "it depends on whether another item is an old one or a new one", Code, "Answer that question first, or accept the change.");

    public static readonly Evidence Unrecognised = new(
        0.5, "its item may be another than the one that was rendered there, and this list cannot gain or lose items", Code);

    public static readonly Evidence MayBeAnother = new(
        0.5,
        "the template finds this value by computing, and the new text may name another item and not rename this one",
        Code,
        "Make this change in the data, or accept it to rename the item.");

    public static readonly Evidence OtherLevel = new(
        0.5,
        "an item of this name left one level of the page and came to another, and its hidden fields follow only if nothing else of it changes",
        Code,
        "Move it in one sync and edit it in the next, or accept both changes to drop those fields.");

    public static readonly Evidence Twin = new(
        0.5, "another item looks the same, and the two differ in fields that the document does not show", Code,
        "Remove it in the data, or accept the change.");

    public static Evidence Question(string path) => Doubtful with
    {
        Advice = $"Answer with --same {path} to keep those fields, or with --new {path} to drop them (SameItems and NewItems in the library).",
    };

    public static bool IsQuestion(Evidence evidence) => evidence.Reason == Doubtful.Reason;

    /// <summary>What is wrong with a sync's options, without the parameter's name; null for any other exception.</summary>
    public static string? FaultInOptions(Exception exception) =>
        exception is ArgumentException { ParamName: Options } ? exception.Message.Replace($" (Parameter '{Options}')", "", StringComparison.Ordinal) : null;

    public static ArgumentException BothAnswers(string path) =>
        Refusal($"{Quote.Of(path.AsSpan())} cannot be both the same item and a new one. Give one answer.");

    public static ArgumentException NoItem(string path) =>
        Refusal($"The data has no item at {Quote.Of(path.AsSpan())}. Give the path of the held change, such as people[2].");

    public static ArgumentException NoList(string path, string? nearest) => Refusal(
        $"A key is given for {Quote.Of(path.AsSpan())}, but neither the template nor the data has such a list. "
        + (nearest is null ? "Write a path such as people or teams[].members." : $"Did you mean {Quote.Of(nearest.AsSpan())}?"));

    public static ArgumentException EmptyKey(string path) => Refusal($"The key of {Quote.Of(path.AsSpan())} names no field. Give at least one.");

    public static ArgumentException KeyNotShown(string path, string field, IEnumerable<string> shown) => Refusal(
        $"The key of {Quote.Of(path.AsSpan())} has the field {Quote.Of(field.AsSpan())}, which the page does not show. "
        + $"Show it, or choose from: {string.Join(", ", shown)}.");

    private static ArgumentException Refusal(string message, string parameter = Options) => new(message, parameter);
}
