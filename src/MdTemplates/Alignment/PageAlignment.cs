using MdTemplates.Documents;

namespace MdTemplates.Alignment;

/// <summary>The whole edited page against the one that was rendered: the window of last resort.</summary>
internal sealed class PageAlignment
{
    public PageAlignment(Rendition original, Document page, EditedBy declared)
        : this(original, page, declared, decided: declared)
    {
    }

    private PageAlignment(Rendition original, Document page, EditedBy declared, EditedBy decided)
    {
        (Original, Page, Declared) = (original, page, declared);
        Blocks = new BlockAlignment(original.Document, page);
        EditedBy = decided != EditedBy.Auto ? decided : new EditorSigns(original, Blocks).AreThere() ? EditedBy.Editor : EditedBy.Hand;
    }

    public Rendition Original { get; }

    public Document Page { get; }

    public BlockAlignment Blocks { get; }

    /// <summary>Who edited the page according to the caller.</summary>
    public EditedBy Declared { get; }

    /// <summary>The same, with <see cref="EditedBy.Auto"/> decided.</summary>
    public EditedBy EditedBy { get; }

    /// <summary>Who wrote the counterpart of each block and token.</summary>
    public Hints Hints => field ??= new Hints(Original, Blocks) { Columns = Columns };

    /// <summary>The renamed columns that a reviewer has accepted.</summary>
    public IReadOnlySet<int>? Columns { get; set; }

    public static PageAlignment Of(Rendition original, string page, EditedBy declared)
    {
        var computed = ComputedBlocks.Find(original, page);
        original.HidesComputed = computed is not null;
        Document Parse(Flavor leniencies)
        {
            original.ParseWith(leniencies);
            return page == original.Source ? original.Document : original.Parse(page, computed);
        }

        var edited = Parse(declared is EditedBy.Auto or EditedBy.Editor ? original.Leniencies : Flavor.None);
        if (HasSpacesForLineEnds(original.Document, edited))
        {
            edited = Parse(original.Leniencies & ~Flavor.JoinedIdeographs);
        }

        // What an editor only respells is an edit when it is typed by hand.
        var alignment = new PageAlignment(original, edited, declared);
        var isTooLenient = alignment.EditedBy == EditedBy.Hand && (original.Document.Leniencies | edited.Leniencies) != Flavor.None;
        return isTooLenient ? new PageAlignment(original, Parse(Flavor.None), declared, EditedBy.Hand) : alignment;
    }

    // Some editors join lines of ideographs with nothing, and others with a space.
    private static bool HasSpacesForLineEnds(Document old, Document edited) =>
        old.Leniencies.HasFlag(Flavor.JoinedIdeographs) && Scripts.SpacesAmongIdeographs(edited.Tokens) > Scripts.SpacesAmongIdeographs(old.Tokens);
}
