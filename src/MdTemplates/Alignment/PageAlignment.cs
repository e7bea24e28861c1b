using MdTemplates.Documents;

namespace MdTemplates.Alignment;

/// <summary>The whole edited page against the one that was rendered: the window of last resort.</summary>
internal sealed class PageAlignment
{
    public PageAlignment(Rendition original, Document page, EditedBy declared)
    {
        (Original, Page, Declared) = (original, page, declared);
        Blocks = new BlockAlignment(original.Document, page);
        EditedBy = declared != EditedBy.Auto ? declared : new EditorSigns(original, Blocks).AreThere() ? EditedBy.Editor : EditedBy.Hand;
    }

    public Rendition Original { get; }

    public Document Page { get; }

    public BlockAlignment Blocks { get; }

    /// <summary>Who edited the page according to the caller.</summary>
    public EditedBy Declared { get; }

    /// <summary>The same, with <see cref="EditedBy.Auto"/> decided.</summary>
    public EditedBy EditedBy { get; }

    /// <summary>Who wrote the counterpart of each block and token.</summary>
    public Hints Hints => field ??= new Hints(Original, Blocks);

    public static PageAlignment Of(Rendition original, string page, EditedBy declared)
    {
        var computed = ComputedBlocks.Find(original, page);
        original.HidesComputed = computed is not null;
        return new PageAlignment(original, page == original.Source ? original.Document : original.Parse(page, computed), declared);
    }
}
