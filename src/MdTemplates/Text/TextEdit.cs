using System.Text;

namespace MdTemplates.Text;

/// <summary>Replaces the text between two offsets.</summary>
internal readonly record struct TextEdit(int Start, int End, string Text)
{
    public static string Apply(string text, IEnumerable<TextEdit> edits) => Apply(text, 0, text.Length, edits);

    /// <summary>The edited stretch of the text. Of two edits that overlap, the first wins; insertions keep their order.</summary>
    public static string Apply(string text, int start, int end, IEnumerable<TextEdit> edits)
    {
        var result = new StringBuilder();
        foreach (var edit in edits.OrderBy(edit => edit.Start).Where(edit => edit.Start >= start && edit.End <= end))
        {
            result.Append(text, start, edit.Start - start).Append(edit.Text);
            start = Math.Max(edit.Start, edit.End);
        }

        return result.Append(text, start, end - start).ToString();
    }
}
