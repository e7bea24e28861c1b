using MdTemplates.Messages;

namespace MdTemplates.Cli.Agents;

/// <summary>
/// What an agent can do about an open item. The engine's message only ever chooses among constants, and is never passed on:
/// a code or a reason that is new gets the general wording.
/// </summary>
internal static class Mending
{
    private const string Person = "Leave it as it was, and ask a person to make this change.";

    /// <summary>The reasons behind MDT311, whose wording is fixed.</summary>
    private static readonly Evidence[] Doubts =
    [
        Evidence.InRewordedText, Evidence.InRenamedColumn, Evidence.AtGap, Evidence.NearStray, Evidence.Missing, Evidence.TemplateText,
        Evidence.TookOver, Evidence.OutOfPlace, Evidence.BesideMisfit, Evidence.PartialItem, Evidence.ShortRow, Evidence.LongRow,
        Evidence.SecondHeader, Evidence.BrokenCell, Evidence.LikeField, Evidence.LikeSection, Evidence.LikeItem, Evidence.LikeSeparator,
        Evidence.UnderStray, Evidence.TwoNumbers, Evidence.RanTogether,
    ];

    private static readonly string[] Types = ["a whole number", "a number", "true or false", "a date and time", "a date", "a time", "a list"];

    /// <summary>A phrase of the schema's validator, and what it asks for. Limits and choices are not given, as they may be those of a hidden field.</summary>
    private static readonly (string Phrase, string Advice)[] Rules =
    [
        ("It is required", "A required field has no value. Fill it in; if the page has no place for it, a person must add the item."),
        ("characters", "The text is too long or too short."),
        (" items", "The list has too many or too few items, or two that are alike."),
        ("should be at most", "The number is too large."),
        ("should be less than", "The number is too large."),
        ("should be at least", "The number is too small."),
        ("should be greater than", "The number is too small."),
        ("regular expression", "The text lacks the form of the field's other values."),
        ("format", "The text is not in the field's format, such as that of a date or an address."),
        ("enum", "The field takes only certain values. Use one that the page shows."),
    ];

    public static string Of(ReviewItem item) => item.Code switch
    {
        "MDT201" => "This text belongs to no field. Move it into a field's text, or delete it.",
        "MDT202" or "MDT203" => "A heading, label, column or field of the page is missing here. Put it back; to clear a value, leave its place empty.",
        "MDT204" => "This text is fixed by the template. Restore it as it was read.",
        "MDT205" => "The order of the sections is fixed. Move this one back.",
        "MDT206" => "This text can be divided among its fields in two ways. Reword it without the marks or words that part them.",
        "MDT207" => "This text is computed from other values. Keep its format, or restore it and edit the values that it comes from.",
        "MDT208" => "The page is empty, or is not this document. Send the whole page that you read, with your edits.",
        "MDT209" or "MDT215" => "No data would give the page as it reads here. Keep to the form of the page that you read.",
        "MDT210" or "MDT454" => "Send the page alone, with no fence or remarks around it.",
        "MDT212" => "The columns are fixed. Restore the table's header, and delete any new column.",
        "MDT217" => "This text is read-only. Restore it.",
        "MDT301" => Array.Find(Types, type => item.Reason.Contains(" is not " + type, StringComparison.Ordinal)) is { } type
            ? $"This value does not fit its field. Write {type}, in the form that the page uses."
            : "This value does not fit its field. Write one of the same kind as before; the field may take only certain values.",
        "MDT302" or "MDT633" => "The page shows this more than once. Make the same change in each place.",
        "MDT303" => "Somebody else changed this since you read it. Read the document again, and edit that page if your change is still needed.",
        "MDT304" => "Remove the merge conflict markers.",
        "MDT305" => "A placeholder stands where content went missing. Send the content in full, or use replacements.",
        "MDT306" => "The page seems to be cut off here. Send all of it, or use replacements.",
        "MDT307" => "More than half of this text or list is gone. Put it back; if the loss is meant, ask a person to make this change.",
        "MDT308" => "HTML, a footnote, a link's title or other markup was lost here. Put it back.",
        "MDT309" => "It is unclear whether this is the old item or a new one. To replace an item, remove it in one edit and add the other in the next. "
            + "To rename it, ask a person.",
        "MDT311" when Array.Find(Doubts, doubt => item.Change?.Reason == doubt.Reason) is { } doubt =>
            $"This is in doubt, because {doubt.Reason}. Keep the layout of the page that you read, and change only values. "
            + @"In a cell, write a pipe as \| and a line break as <br>.",
        "MDT311" => "This can be read in more than one way. Keep the layout of the page that you read, and write numbers without grouping.",
        "MDT312" => "This looks like a remark of yours. Remove it; if it is content, ask a person to add it.",
        "MDT314" => "Another entry has the same name. Give each its own.",
        "MDT315" or "MDT316" or "MDT317" or "MDT632" => $"This would also affect data that is not on the page. {Person}",
        "MDT320" => "This breaks a rule of the data's schema. "
            + (Array.Find(Rules, rule => item.Reason.Contains(rule.Phrase, StringComparison.Ordinal)).Advice ?? "Use a value like the others on the page."),
        "MDT453" => "This would change the document's id. Restore it.",
        "MDT458" => "Each item of this list needs an id of its own. Give it one; if the page has no place for it, a person must add the item.",
        "MDT620" => "A spreadsheet would run this cell as a formula. Do not start it with =, +, - or @.",
        _ => $"The data cannot take this from the page. {Person}",
    };

    /// <summary>For what holds nothing up, but that an agent would not expect; null for any other code.</summary>
    public static string? NoteOn(string code) => code switch
    {
        "MDT211" => "This text was not edited, but changes with an edit elsewhere.",
        "MDT216" => "This is only another spelling of the same value, so the data keeps its own.",
        _ => null,
    };
}
