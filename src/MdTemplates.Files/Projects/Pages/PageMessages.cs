using MdTemplates.Files.Projects.Planning;

namespace MdTemplates.Files.Projects.Pages;

/// <summary>What can be wrong with a new, renamed or deleted page, MDT463 to MDT467.</summary>
internal static class PageMessages
{
    public static Diagnostic NoData() =>
        Warning(463, "This page has no data, so it is not synced. In mdt.yaml, set 'create: true' to make its data, or list it under 'exclude'.");

    public static Diagnostic SeemsRenamed(Target from, Target? to) => Warning(
        463, $"This page has no data, and seems to be {from.Document} renamed. Rename {from.Origin}{(to is null ? "" : $" to {to.Origin}")} as well.");

    public static Diagnostic NotRead() => Warning(464, "This new page does not fit the template, so no data was made. Correct it, or exclude it.");

    public static Diagnostic OtherId(string field, string id) =>
        Warning(464, $"The name of this new page gives the id '{id}', and its '{field}' is another. Make them agree.");

    public static Diagnostic NoPlace() =>
        Warning(465, "The name of this new page does not say where its data belongs. Add the data yourself, or exclude the page.");

    public static Diagnostic MayBeRenamed(Target from, Target to) => Warning(
        466,
        $"This may be {from.Document}, renamed and edited. If it is, use --accept {to.Document}, and {from.Origin} becomes {to.Origin}. "
        + $"If it is a new page, restore the other one, or use --delete {from.Document} to delete its data.");

    public static FileException NotDeleted(string document, string reason) => FileMessages.New(467, document, $"--delete did nothing. {reason}");

    private static Diagnostic Warning(int code, string message) => new($"MDT{code}", DiagnosticSeverity.Warning, message, default);
}
