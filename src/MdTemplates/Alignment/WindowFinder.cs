using MdTemplates.Rendering;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Alignment;

/// <summary>Compares the edited page with the rendered one as text, and finds in the render's trace who wrote each stretch that changed.</summary>
internal static class WindowFinder
{
    /// <summary>In the page's order; null when a change is not inside one value.</summary>
    public static List<Window>? Find(Rendition original, string page)
    {
        var old = original.Source;
        var all = new Hunk(0, old.Length, 0, page.Length).Trimmed(old, page);
        if (all.IsEmpty)
        {
            return [];
        }

        // Most pages that an editor respelled fail here, before any line is compared.
        if (Locate(original.Trace, all with { OldEnd = all.OldStart }, []) is null || Locate(original.Trace, all with { OldStart = all.OldEnd }, []) is null)
        {
            return null;
        }

        List<Window> windows = [];
        foreach (var change in Changes(old, page, all))
        {
            if (Locate(original.Trace, change, []) is not { } window)
            {
                return null;
            }

            windows.AddRange(windows is [.., var last] && last.Value == window.Value ? [] : [window]);
            windows[^1].Changes.Add(change);
        }

        return windows;
    }

    private static IEnumerable<Hunk> Changes(string old, string page, Hunk all)
    {
        if (!old.AsSpan(all.OldStart..all.OldEnd).Contains('\n') || !page.AsSpan(all.NewStart..all.NewEnd).Contains('\n'))
        {
            return [all];
        }

        var (olds, news) = (Lines(old[all.OldStart..all.OldEnd]), Lines(page[all.NewStart..all.NewEnd]));
        var (oldStarts, newStarts) = (TextDiff.Starts(olds), TextDiff.Starts(news));
        Hunk InOffsets(Hunk lines) => new(
            all.OldStart + oldStarts[lines.OldStart], all.OldStart + oldStarts[lines.OldEnd], all.NewStart + newStarts[lines.NewStart],
                all.NewStart + newStarts[lines.NewEnd]);
        return TextDiff.Hunks(olds, news).SelectMany(LineByLine).Select(lines => InOffsets(lines).Trimmed(old, page)).Where(change => !change.IsEmpty);
    }

    // Neighbouring lines may be rows, each with values of its own.
    private static IEnumerable<Hunk> LineByLine(Hunk lines) => lines.OldEnd - lines.OldStart is var count && count == lines.NewEnd - lines.NewStart
        ? Enumerable.Range(0, count).Select(i => new Hunk(lines.OldStart, lines.OldStart + 1, lines.NewStart, lines.NewStart + 1).Shifted(i))
        : [lines];

    private static string[] Lines(string text)
    {
        List<string> lines = [];
        for (var start = 0; start < text.Length; start += lines[^1].Length)
        {
            lines.Add(text[start..(text.IndexOf('\n', start) is >= 0 and var end ? end + 1 : text.Length)]);
        }

        return [.. lines];
    }

    private static Window? Locate(Trace trace, Hunk change, List<(Written, Trace)> items)
    {
        for (var i = 0; i < trace.Entries.Count; i++)
        {
            var written = trace.Entries[i];
            if (written.Node is ConditionNode || written.Start == written.End || change.OldStart < written.Start || written.End < change.OldEnd)
            {
                continue;
            }

            if (written.Node is not LoopNode)
            {
                return written.Node is SlotNode ? new Window(written, trace, items, written.Start + change.NewStart - change.OldStart) : null;
            }

            var item = written.Items[Search.First(written.Items.Count, each => written.Items[each].Start > change.OldStart) - 1];
            items.Add((written, item));
            return Locate(item, change, items);
        }

        return null;
    }
}
