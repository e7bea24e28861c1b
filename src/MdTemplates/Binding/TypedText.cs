using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Rendering;
using MdTemplates.Text;

namespace MdTemplates.Binding;

/// <summary>Gives a value the page's text byte for byte, less what its slot adds. The page's texts come without line prefixes.</summary>
internal static class TypedText
{
    /// <param name="stored">The old value.</param>
    /// <param name="shown">How the rendered page spelled it.</param>
    /// <param name="typed">How the edited page spells it.</param>
    /// <param name="context">Its slot.</param>
    public static string Of(string stored, string shown, string typed, SlotContext context)
    {
        var (start, end) = Inside(stored, context);
        var keepsBreakTags = stored.Contains(Escaper.LineBreak, StringComparison.Ordinal);
        string Bare(string text) => Unescaped(text[Range(text, context)].ReplaceLineEnds(), context, keepsBreakTags);
        var (old, before, after) = (stored[start..end], Bare(shown), Bare(typed));
        if (after.Length == 0 || old.Length == 0)
        {
            return after;
        }

        var hasCrLf = stored.Contains("\r\n", StringComparison.Ordinal);
        var text = old == before ? after : null;
        if (text is null && hasCrLf && old == before.Replace("\n", "\r\n"))
        {
            text = after.Replace("\n", "\r\n");
        }

        if (text is null && Carried(old, before, after) is var carried
            && Bare(SourceText.WithoutPrefix(Escaper.Escape(carried, context, isPlain: false), context.Prefix)).TrimEnd() == after.TrimEnd())
        {
            text = carried;
        }

        return string.Concat(stored.AsSpan(0, start), text ?? (hasCrLf ? after.Replace("\n", "\r\n") : after), stored.AsSpan(end));
    }

    private static Range Range(string text, SlotContext context) => Inside(text, context) is var (start, end) ? start..end : ..;

    // A page cannot show the blank lines at the ends of blocks, nor the white space at the ends of other text.
    private static (int Start, int End) Inside(string text, SlotContext context)
    {
        var (start, end) = (text.Length - text.AsSpan().TrimStart(" \t\r\n").Length, text.AsSpan().TrimEnd(" \t\r\n").Length);
        if (start > end)
        {
            return (0, 0);
        }

        return context.Kind is ContextKind.Block or ContextKind.CodeBlock
            ? (text.AsSpan(0, start).LastIndexOfAny('\n', '\r') + 1, text.Length - text.AsSpan(end).TrimStart(" \t").Length)
            : (start, end);
    }

    private static string Unescaped(string text, SlotContext context, bool keepsBreakTags)
    {
        text = context.InTable ? text.Replace(@"\|", "|") : text;
        return context.Kind is ContextKind.Cell or ContextKind.Heading && !keepsBreakTags ? text.Replace(Escaper.LineBreak, "\n") : text;
    }

    // The renderer changed the value in further ways. Those are undone wherever the edit does not touch them.
    private static string Carried(string old, string before, string after)
    {
        List<TextEdit> EditsTo(string text) =>
            TextDiff.Hunks(before, text).ConvertAll(hunk => new TextEdit(hunk.OldStart, hunk.OldEnd, text[hunk.NewStart..hunk.NewEnd]));
        var typed = EditsTo(after);
        bool IsTouched(TextEdit edit) =>
            Search.First(typed.Count, i => typed[i].End > edit.Start) is var next && next < typed.Count && typed[next].Start < edit.End;
        return TextEdit.Apply(before, typed.Concat(EditsTo(old).Where(edit => !IsTouched(edit))).OrderBy(edit => edit.End));
    }
}
