using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Asking;

/// <summary>An item of a review, or one part of it, as the terminal asks about it.</summary>
internal sealed record Question(ReviewItem Item, ChangePart? Part)
{
    public string Id => Part?.Id ?? Item.Id;

    public bool CanSplit => Part is null && Item.Change?.Parts.Count > 1;

    /// <summary>The keys that decide, with what each means here.</summary>
    public List<(char Key, DecisionKind Kind, string Meaning)> Answers =>
        [.. (Part is null ? Item.Choices : [DecisionKind.Take, DecisionKind.Drop]).Select(kind => (KeyOf(kind), kind, MeaningOf(kind)))];

    public string Show(string document, Palette palette)
    {
        var report = new ChangeReport(document, palette);
        var body = Part is not null ? report.Words(Part.OldText, Part.NewText)
            : Item.Change is { } change ? report.Body(change)
            : SafeText.Lines(Item.Text ?? "");
        var state = !Item.IsOpen ? "" : "  " + palette.Alert(Item.Code is null ? "held" : $"held ({Item.Code})");
        var place = palette.Faint(SafeText.Line(Wording.Place(document, Item.Span)));
        var reason = Item.Objection is { } objection ? palette.Alert(SafeText.Line(objection)) : palette.Faint(SafeText.Line(Item.Reason));
        return $"\n{palette.Strong(SafeText.Line(Item.Label))}{state}  {place}\n{(body.Length > 0 ? ChangeReport.Indented(body) + "\n" : "")}  {reason}\n";
    }

    private static char KeyOf(DecisionKind kind) => kind switch
    {
        DecisionKind.Take => 'y',
        DecisionKind.Drop => 'n',
        DecisionKind.Write => 'e',
        DecisionKind.SameItem => 'o',
        DecisionKind.NewItem => 'w',
        _ => 'm',
    };

    private string MeaningOf(DecisionKind kind) => (kind, Item.Kind) switch
    {
        (DecisionKind.Take, ReviewItemKind.Clash) => "take the document's value",
        (DecisionKind.Take, ReviewItemKind.RenamedColumn) => "read it as the template's column",
        (DecisionKind.Take, ReviewItemKind.Problem) => "go ahead",
        (DecisionKind.Take, _) => "take it",
        (DecisionKind.Drop, ReviewItemKind.Clash or ReviewItemKind.Problem or ReviewItemKind.Identity) => "keep the data",
        (DecisionKind.Drop, _) => "drop it",
        (DecisionKind.Write, _) => "enter a value",
        (DecisionKind.SameItem, _) => "the old item",
        (DecisionKind.NewItem, _) => "a new item",
        _ => "move it into a field",
    };
}
