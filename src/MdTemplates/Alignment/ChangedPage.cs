using MdTemplates.Rendering;

namespace MdTemplates.Alignment;

/// <summary>A page that differs from the rendered one only inside some values.</summary>
/// <param name="original">The rendered page.</param>
/// <param name="text">The edited page, spelled as the rendered one outside its windows.</param>
/// <param name="windows">The values that changed.</param>
internal class ChangedPage(Rendition original, string text, List<Window> windows)
{
    public Rendition Original => original;

    public string Text => text;

    public List<Window> Windows => windows;

    /// <summary>Who edited the page according to the caller.</summary>
    public required EditedBy Declared { get; init; }

    public virtual EditedBy EditedBy => Declared == EditedBy.Auto ? EditedBy.Hand : Declared;

    /// <summary>The values that the page spells in another way, with the same meaning.</summary>
    public virtual IReadOnlySet<Written> Respelled => System.Collections.Immutable.ImmutableHashSet<Written>.Empty;

    private LineMap Lines => field ??= new LineMap(text);

    /// <summary>Null when a change is not inside one value.</summary>
    public static ChangedPage? Of(Rendition original, string page, EditedBy declared) =>
        WindowFinder.Find(original, page) is { } windows ? new ChangedPage(original, page, windows) { Declared = declared } : null;

    /// <summary>Where the edited page has what a node wrote.</summary>
    public virtual SourceSpan SpanOf(Written written)
    {
        var (start, end) = (InPage(written.Start), InPage(written.End));
        var shown = text.AsSpan(start..end);
        return shown.IsWhiteSpace() ? Lines.Span(start, start) : Lines.Span(end - shown.TrimStart().Length, start + shown.TrimEnd().Length);
    }

    /// <summary>Whether a parsed part of a window means what the edited page does.</summary>
    public virtual bool Agrees(BlockAlignment excerpt) => true;

    private int InPage(int offset)
    {
        var before = MdTemplates.Text.Search.First(windows.Count, i => windows[i].Value.End > offset) - 1;
        return before < 0 ? offset : offset + windows[before].End - windows[before].Value.End;
    }
}
