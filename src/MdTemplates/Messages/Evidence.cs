namespace MdTemplates.Messages;

/// <summary>Why a value or a change is as certain as it is. Every confidence that the engine gives is one of these.</summary>
/// <param name="Confidence">From 0 to 1.</param>
/// <param name="Reason">In plain words, to follow "because".</param>
/// <param name="Code">Set when a change with this evidence is held: the code of the diagnostic that says so.</param>
/// <param name="Advice">What to do about a held change.</param>
internal sealed record Evidence(double Confidence, string Reason, string? Code = null, string Advice = "Correct the document, or accept the change.")
{
    public static readonly Evidence Exact = new(1, "the text around it matches the template");
    public static readonly Evidence Compared = new(1, "the two trees differ there");
    public static readonly Evidence Decided = new(1, "a reviewer chose this value");
    public static readonly Evidence SimilarItem = new(0.95, "the item is recognised by the rest of its content");
    public static readonly Evidence Converted = new(0.95, "it was converted to the field's type");
    public static readonly Evidence Merged = new(0.95, "the data was changed in another part of the same text, and both changes are kept");
    public static readonly Evidence NearRewording = new(0.9, "the fixed text next to it was reworded, but is recognisable");
    public static readonly Evidence MovedBetweenLists = new(0.9, "the same item left another list");
    public static readonly Evidence Carried = new(0.9, "the edit was carried to the text that it is computed from, which then renders as the document reads");
    public static readonly Evidence NearGap = new(0.85, "the fixed text next to it is gone, but its own edge is recognisable");
    public static readonly Evidence InAnotherForm = new(0.85, "its heading or list has another form than the template's");
    public static readonly Evidence ShowsDefault = new(0.85, "the document shows the template's default, which stands for no value");
    public static readonly Evidence SamePosition = new(0.75, "the item is recognised only by its place in the list");

    public static readonly Evidence Ambiguous = new(0.5, "the text can be divided among the template's slots in more than one way", "MDT206", "Reword it, give the template clearer fixed text between its slots, or accept this reading.");
    public static readonly Evidence InRewordedText = new(0.5, "the fixed text around it was reworded, so its edges are uncertain", "MDT311");
    public static readonly Evidence InRenamedColumn = new(0.6, "its column has another name than the template's", "MDT311");
    public static readonly Evidence AtGap = new(0.4, "the fixed text next to it is gone, so it may hold text that belongs elsewhere", "MDT311");
    public static readonly Evidence NearStray = new(0.4, "text that fits no slot stands in its place", "MDT311");
    public static readonly Evidence Missing = new(0, "a part of the template is missing there", "MDT311");
    public static readonly Evidence TemplateText = new(0.4, "it now holds text that is the template's own, or stands in the place of that", "MDT311");
    public static readonly Evidence TookOver = new(0.5, "it now holds the whole text of another field", "MDT311");
    public static readonly Evidence OutOfPlace = new(0.4, "its old text now stands in another place", "MDT311");
    public static readonly Evidence BesideMisfit = new(0.5, "another value in its line does not suit its field, so the line may be divided wrongly", "MDT311");
    public static readonly Evidence PartialItem = new(0.5, "it now holds the heading of a new item, but not the rest of one", "MDT311");
    public static readonly Evidence ShortRow = new(0.5, "its row has fewer cells than the table's header", "MDT311");
    public static readonly Evidence LongRow = new(0.3, "its row has more cells than the table's header", "MDT311", @"Write a pipe inside a cell as \|.");
    public static readonly Evidence SecondHeader = new(0.3, "its row seems to be a second header, or the dashes under one", "MDT311", "Remove those two lines, or accept the change.");
    public static readonly Evidence BrokenCell = new(0.3, "its cell seems to go on in the next line", "MDT311", "Write a line break inside a cell as <br>.");
    public static readonly Evidence LikeField = new(0.4, "it now holds a line that looks like a field or an entry of its own", "MDT311") { IsMisfit = true };
    public static readonly Evidence LikeSection = new(0.4, "it now holds a heading that starts a section beside its own", "MDT311",
        "Use a lower heading, add the section to the template, or accept the change.");
    public static readonly Evidence LikeItem = new(0.4, "it now holds a line under its list item that is neither indented nor an item", "MDT311",
        "Start the line with the list's marker and a space, indent it, or accept the change.")
    { IsMisfit = true };
    public static readonly Evidence LikeSeparator =
        new(0.4, "it now holds a mark that parts the values of its line, or nothing after one", "MDT311") { IsMisfit = true };
    public static readonly Evidence UnderStray = new(0.4, "it stands under a heading that the template lacks, or its own heading is gone", "MDT311");
    public static readonly Evidence GainedOnce = new(0.4, "the document shows it more than once, and only one place gained words or markup around it",
        "MDT302", "Change it everywhere, or accept the change.");
    public static readonly Evidence InOneList =
        new(0.4, "the document shows this list twice, and the other one has fields that this one lacks", "MDT302", "Change both lists, or accept the change.");
    public static readonly Evidence AtPageEnd =
        new(0.3, "a model added it at one end of the page, where models put their remarks", "MDT312", "Remove it if it is a remark, or accept the change.");
    public static readonly Evidence TwoNumbers = new(0.4, "it may be one number with grouped digits, or two items", "MDT311", "Write the number without grouping, or separate the items as the others are.");
    public static readonly Evidence NotInData = new(0.2, "the changed data would not render as the document reads", "MDT209");
    public static readonly Evidence TwoWays = new(0.3, "the document shows it more than once, and changes it in different ways", "MDT302", "Make them agree, or accept the first.");
    public static readonly Evidence StillShown = new(0.3, "the item is gone here, but the document still shows it elsewhere", "MDT302", "Remove it everywhere, or accept the removal.");
    public static readonly Evidence RanTogether = new(0.3, "the old value ran into the text next to it when it was rendered", "MDT311", "Make this change in the data.");
    public static readonly Evidence Clash = new(0, "the data was changed there too since the document was rendered", "MDT303", "Keep the data's value, or accept the document's.");
    public static readonly Evidence MovedMeanwhile = new(0, "the item was moved to this list since the document was rendered", "MDT303", "Keep it, or remove it from a newly rendered document.");
    public static readonly Evidence ConflictMarkers = new(0, "the document has merge conflict markers there", "MDT304", "Resolve the conflict in the document.") { IsDamage = true };
    public static readonly Evidence Placeholder = new(0.1, "a placeholder stands where content went missing", "MDT305", "Put the content back, or ask for the whole document.") { IsDamage = true };
    public static readonly Evidence CutOff = new(0.15, "the document seems to be cut off there", "MDT306", "Supply the whole document, or accept the change.") { IsDamage = true };
    public static readonly Evidence LargeLoss = new(0.4, "more than half of it is gone", "MDT307");
    public static readonly Evidence EditorLoss = new(0.3, "it loses or bends HTML, a footnote, a title or other markup while the words stay the same, as happens in editors that cannot show them", "MDT308", "Accept the change if the loss is meant.");
    public static readonly Evidence Chatter = new(0.05, "it holds what looks like a chat assistant's remark", "MDT312", "Remove the remark, or accept the change.");
    public static readonly Evidence DuplicateKey = new(0.2, "another entry has the same key", "MDT314", "Give each entry its own key.") { IsDamage = true };
    public static readonly Evidence DropsHidden = new(0.4, "it would clear data that the document does not show", "MDT315");
    public static readonly Evidence SharedByAlias = new(0.5, "the data file shares that value with other places through an alias", "MDT316", "Make this change in the file.");

    public static readonly Evidence HidesLookup = new(
        0.3, "the template looks something else up by it, which would no longer be found", "MDT317", "Rename both in the data, or accept the change.");

    public static readonly Evidence NoSuchList = new(
        0.3,
        "the data has no such list, and the template's component may be one that nobody registered",
        "MDT318",
        "Register the component, add an empty list to the data, or accept the change.");

    public bool Holds => Code is not null;

    /// <summary>What was read is not the user's data at all, so even an extraction leaves it out.</summary>
    public bool IsDamage { get; init; }

    /// <summary>The text does not suit its field, so its line may be divided wrongly.</summary>
    public bool IsMisfit { get; private init; }

    public static Evidence NoPlace(string parent) =>
        new(0.1, $"{(parent.Length == 0 ? "the data" : $"{parent} in the data")} is not an object", "MDT301", "Correct the data or the template.");

    public static Evidence WrongType(string found, string expected) =>
        new(0.1, $"{found} is not {expected}", "MDT301", $"Write {expected}, or accept the change to store it as text.") { IsMisfit = true };

    public static Evidence BelowMinimum(Evidence evidence, double minimum) =>
        new(evidence.Confidence, FormattableString.Invariant($"{evidence.Reason}, and its confidence is below the minimum of {minimum}"), "MDT310", "Accept the change, or lower the minimum.");

    /// <summary>A chain is as strong as its weakest link.</summary>
    public Evidence And(Evidence? other) =>
        other is not null && (other.Holds != Holds ? other.Holds : other.Confidence < Confidence) ? other : this;
}
