using MdTemplates.Files.Projects.State;

using MdTemplates.Messages;

namespace MdTemplates.Files.Projects;

/// <summary>What can be wrong with a project, MDT440 to MDT469.</summary>
internal static class ProjectMessages
{
    public static FileException NoProject(string folder) =>
        FileMessages.New(440, folder, "There is no mdt.yaml here. Run 'mdt init' to start a project, or name its folder with --project.");

    public static Diagnostic BadSetting(string problem, SourceSpan place) => new("MDT441", DiagnosticSeverity.Error, problem, place);

    public static FileException Newer(string file, int version, int known, SourceSpan place = default) =>
        FileMessages.New(442, file, $"This has version {version} of the format, and this mdt reads up to version {known}. Update mdt.", place);

    public static FileException BadItems(string file, string problem) => FileMessages.New(443, file, problem);

    public static FileException MappedTwice(string document, string first, string second) =>
        FileMessages.New(444, document, $"Both {first} and {second} map to this document. Give each its own document or region.");

    public static FileException DocumentIsInput(string document) =>
        FileMessages.New(445, document, "This document is also a data file, a template or one of the project's own files. Give the document another path.");

    public static FileException BadRegion(string document, string region) =>
        FileMessages.New(446, document, $"Expected one line '<!-- mdt:begin {region} -->' and then one line '<!-- mdt:end {region} -->', outside code fences and with no other marker between them.");

    public static FileException RegionBreaksOut(string document, string region) =>
        FileMessages.New(447, document, $"The new text of the region '{region}' would hide a marker, so it was not written. Close the code fence that the data leaves open.");

    public static FileException DamagedState(string file, string text = "")
    {
        var fault = Text.ConflictMarkers.In(text).Count > 0 ? "has merge conflict markers" : "is damaged";
        return FileMessages.New(448, file, RecordStore.IsRecord(file)
            ? $"This record {fault}. Restore it from version control, or delete it: its document is then adopted, or held for review."
            : $"This file of mdt's {(text.Length == 0 ? "is damaged or missing" : fault)}. Restore it from version control. "
                + "A document that depends on it can also be rendered anew with --discard, which drops its edits.");
    }

    public static FileException Locked(string file) =>
        FileMessages.New(449, file, "Another run is still working on this project. Try again when it has finished.");

    public static Diagnostic NoRecord() =>
        Warning(450, "This document differs from its data, and there is no record of what it was rendered from. "
            + "Go ahead with its text (--accept), or replace it (--discard).");

    public static Diagnostic Orphan(string source, bool isEdited) => Warning(451, $"Its data, {source}, is gone or no longer maps to it. " + (isEdited
        ? "It was edited since its last sync, and deleting it would lose that. Restore the data and sync, or repeat the edits in the data's new document first."
        : "Restore the data, or delete the document or region."));

    public static Diagnostic OtherSource(string before, string now) =>
        Warning(452, $"This edited document was rendered from {before}, and now belongs to {now}. Use --accept to carry its edits there, or --discard to drop them.");

    public static Diagnostic MovedAway(string source, string home) => OtherData(source, $"The data that this edited document was rendered from now seems to be {home}.");

    public static Diagnostic MovedIn(string source, string former) => OtherData(source, $"The data of this edited document seems to have been replaced by what was {former}.");

    public static Diagnostic Replaced(string source) => OtherData(source, "So little is left of the data that this edited document was rendered from that it may have been replaced.");

    public static Diagnostic BreaksItems(string source, string fault) =>
        Warning(458, $"The edits would leave {source} with items that cannot get their documents. {fault} If this document does not show the id, make the change in the data.");

    public static Diagnostic NothingToAccept() => new("MDT460", DiagnosticSeverity.Info, "This has no unsynced edits, so --accept took nothing.", default);

    public static Diagnostic NotInData(string source, Diagnostic finding) =>
        new("MDT461", DiagnosticSeverity.Warning, $"The changed template was tried on {source} as a sample. {finding.Message}", finding.Span, finding.Path);

    public static Evidence OutsideItem { get; } = new(
        0.5, "it would add, remove or rename all that a reference names, which is not the page's own", "MDT632", "Make this change in the file.");

    public static Diagnostic CopiesDisagree() => new(
        "MDT633",
        DiagnosticSeverity.Warning,
        "The page shows one value of the data file in two places, through a reference, and changes it differently in each. Make one of the edits.",
        default);

    public static FileException UnknownCulture(string name) => FileMessages.New(
        634, ProjectFolder.Settings, $"A page was rendered in the culture '{name}', which .NET lacks here. Install ICU, or render it anew with --discard.");

    public static Diagnostic IdChanged(string field) =>
        Warning(453, $"The edits would change '{field}', which ties the document to its item. Undo that here, and change it in the data.");

    public static Diagnostic Remarks() =>
        Warning(454, "The remarks around the page would be lost. Remove them, or go ahead without them (--accept).");

    public static FileException NoSuchDocument(string name) =>
        FileMessages.New(455, name, "This names no document of the project. Write it as 'mdt status' does.");

    public static FileException NothingToSettleWith(string name) =>
        FileMessages.New(455, name, "This document's data is gone or no longer maps to it, so --accept and --discard cannot settle it. Restore the data, or delete the document or region.");

    public static FileException NoSuchQuestion(ItemAnswer answer, List<string> asked) => FileMessages.New(462, answer.Document,
        $"{(answer.IsSame ? "--same" : "--new")} '{answer.Path}' names no question about an item of this document. "
        + (asked.Count == 0 ? "It has none; run the command without the answer." : $"Choose from: {string.Join(", ", asked)}."));

    public static FileException Exists(string file) =>
        FileMessages.New(456, file, "This file exists already, so no project was started.");

    public static Diagnostic NoFiles(string glob, SourceSpan place) => new("MDT457", DiagnosticSeverity.Warning, $"No file matches '{glob}'.", place);

    private static Diagnostic OtherData(string source, string finding) =>
        Warning(452, $"{finding} Repeat the edits where they belong and use --discard, or use --accept to put them into what {source} holds now.");

    private static Diagnostic Warning(int code, string message) => new($"MDT{code}", DiagnosticSeverity.Warning, message, default);
}
