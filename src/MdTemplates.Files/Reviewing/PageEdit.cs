using MdTemplates.Documents;

namespace MdTemplates.Files.Reviewing;

/// <summary>What someone has done with a page, beyond what its file says.</summary>
internal sealed record PageEdit
{
    /// <summary>The text as typed; null for that of the file.</summary>
    public string? Text { get; init; }

    /// <summary>What the file said when the typing began. If it says something else now, the two are merged.</summary>
    public string? TypedOver { get; init; }

    /// <summary>Set when the text is an edit of this render, and not of the file, which then keeps any edits of its own.</summary>
    public PageVersion? Of { get; init; }

    /// <summary>Null for the page's usual editor.</summary>
    public EditedBy? EditedBy { get; init; }

    /// <summary>In the order in which they were made. Those that no longer fit are left out.</summary>
    public IReadOnlyList<KeyValuePair<string, Decision>> Decisions { get; init; } = [];

    /// <summary>The text to read, given the file's.</summary>
    /// <exception cref="FileException">The typing and the file's own changes clash.</exception>
    public string TextOver(string file, string name) => Text?.ReplaceLineEnds() switch
    {
        null => file,
        var typed when Of is not null || TypedOver is null || TypedOver == file => typed,
        var typed => Merging.TextMerge.Merge(TypedOver, file, typed) ?? throw ReviewMessages.TypedOverChange(name),
    };
}
