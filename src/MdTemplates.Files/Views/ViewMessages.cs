using MdTemplates.Matching;
using MdTemplates.Messages;

namespace MdTemplates.Files.Views;

/// <summary>What can be wrong with a view, its store or its page: MDT480 to MDT499.</summary>
internal static class ViewMessages
{
    public static readonly Evidence Ambiguous = new(0.5, "the row could stand for more than one entity", "MDT486", "Show the id in the view, or give each entity its own label.");
    public static readonly Evidence Twin = new(0.5, "another new row has the same label or id", "MDT486", "Remove one of them, or give each its own.");
    public static readonly Evidence EditedId = new(0.3, "it gives an entity another id", "MDT488", "Put the id back, or leave it out of a new row. Change ids in the store.");
    public static readonly Evidence NamesNothing = new(0.3, "the row names no entity, and has nothing to make one from", "MDT489", "Correct the id, or give the row a label.");
    public static readonly Evidence SpokenFor = new(0.5, "the entity's one link of this kind names another", "MDT490", "Remove it from that one's page first.");

    public static readonly Evidence OtherLabel = new(
        0.5, "the row is recognised only by its place, and its new text may mean another entity", "MDT494", "Accept the change to rename the entity. To replace it, remove the row and sync, then add the new one.");

    public static Evidence Overwrites(string id, string field) =>
        new(0.5, $"the row names the existing entity {Quoted(id)}, whose {Quoted(field)} is different", "MDT487", "Leave the cell empty to link that entity, or give the row another label.");

    public static FileException NoType(string file) =>
        FileMessages.New(480, file, "A view's name is its type in square brackets, such as [Tag].mdx. Rename the file.");

    public static FileException NoStore(string folder) =>
        FileMessages.New(481, folder, "There is no such folder. Name the one that holds a folder for each type.");

    public static FileException NoEntity(string view, KeyNotFoundException cause) => FileMessages.New(482, view, cause.Message);

    public static FileException IdTwice(string file, string id, string other) =>
        FileMessages.New(483, file, $"The id {Quoted(id)} is also that of {other}. Give each entity its own.");

    public static FileException NotAnEntity(string file) =>
        FileMessages.New(484, file, "Found a list, where one entity is expected. Give each entity its own file.");

    public static FileException WrongBase(string file, ArgumentException cause) => FileMessages.New(485, file, cause.Message);

    public static Diagnostic NoRoom(string field, string id) =>
        new("MDT490", DiagnosticSeverity.Warning, $"{Quoted(id)} is not linked, because {Quoted(field)} holds one id and has one. Remove the other, or make the field a list.", default, field);

    public static Diagnostic TwoWays(string id) =>
        new("MDT491", DiagnosticSeverity.Warning, $"The page shows {Quoted(id)} in two places and changes it in two ways; only the first is taken. Make them agree.", default);

    public static Diagnostic OrderNotStored(Change move) =>
        new("MDT492", DiagnosticSeverity.Info, "This order is not stored: entities that the viewed one does not list itself come last, by id.", move.Span, move.Path);

    public static Diagnostic LinkedAlready(Change addition, string id) =>
        new("MDT493", DiagnosticSeverity.Info, $"The row names {Quoted(id)}, which is linked already.", addition.Span, addition.Path);

    private static string Quoted(string text) => Quote.Of(text.AsSpan());
}
