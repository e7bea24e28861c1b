namespace MdTemplates.Files;

/// <summary>The characters that could command a terminal or disguise the text around them.</summary>
internal static class UnsafeCharacters
{
    /// <summary>C0 and C1 controls, bidirectional controls, Unicode's line separators, and half a surrogate pair.</summary>
    public static bool Has(string text, int index) => text[index] switch
    {
        < ' ' or (>= '\u007F' and <= '\u009F') => true,
        '\u061C' or '\u200E' or '\u200F' or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => true,
        >= '\uD800' and <= '\uDBFF' => !char.IsSurrogatePair(text, index),
        >= '\uDC00' and <= '\uDFFF' => index == 0 || !char.IsHighSurrogate(text[index - 1]),
        _ => false,
    };
}
