using MdTemplates.Cli.Html;
using MdTemplates.Cli.Printing;
using MdTemplates.Data;

namespace MdTemplates.Cli.Serving;

/// <summary>Where an item is marked in its page.</summary>
internal static class ItemMarks
{
    /// <summary>Of a text only the changed words, where the page spells it as the data will; otherwise the item's whole place.</summary>
    public static List<PageMark> Of(ReviewItem item, string page)
    {
        var (start, end) = (Math.Min(item.Span.Start, page.Length), Math.Min(item.Span.Start + item.Span.Length, page.Length));
        List<PageMark> whole = [new(start, end - start, item.Id)];
        if (item.Change is not { Kind: ChangeKind.Modified } change || !JsonText.IsString(change.OldValue, out var old)
            || !JsonText.IsString(change.NewValue, out var @new))
        {
            return whole;
        }

        return Words(change.Parts.Select(part => (part.Id, part.OldText, part.NewText)), page, start, end)
            ?? Words([(item.Id, old, @new)], page, start, end)
            ?? whole;
    }

    private static List<PageMark>? Words(IEnumerable<(string Id, string Old, string New)> texts, string page, int at, int end)
    {
        List<PageMark> marks = [];
        foreach (var (id, old, @new) in texts)
        {
            at = @new.Trim() is { Length: > 0 } text ? page.IndexOf(text, at, end - at, StringComparison.Ordinal) : -1;
            if (at < 0)
                return null;

            foreach (var piece in WordDiff.Between(old.Trim(), @new.Trim()))
            {
                if (piece.IsChanged)
                    marks.Add(new PageMark(at, piece.New.Length, id));

                at += piece.New.Length;
            }
        }

        return marks.Count > 0 ? marks : null;
    }
}
