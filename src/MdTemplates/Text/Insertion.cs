namespace MdTemplates.Text;

/// <summary>Inserting ": b" before the colon of "a: c" gives the same text as inserting "b: " after it, so a diff's choice of place proves nothing.</summary>
internal static class Insertion
{
    /// <summary>How far the stretch could move each way in its text and still leave the same text when taken out.</summary>
    public static (int Left, int Right) Play(ReadOnlySpan<char> text, int start, int end)
    {
        var left = 0;
        while (left < start && text[start - left - 1] == text[end - left - 1])
        {
            left++;
        }

        return (left, text[start..].CommonPrefixLength(text[end..]));
    }
}
