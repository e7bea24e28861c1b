using System.Globalization;
using System.Text;

namespace MdTemplates.Cli.Printing;

/// <summary>Spells out the characters that could command a terminal or disguise the text around them.</summary>
internal static class SafeText
{
    /// <summary>C0 and C1 controls, bidirectional controls, Unicode's line separators, and half a surrogate pair.</summary>
    public static bool IsUnsafe(string text, int index) => text[index] switch
    {
        < ' ' or (>= '\u007F' and <= '\u009F') => true,
        '\u061C' or '\u200E' or '\u200F' or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') => true,
        >= '\uD800' and <= '\uDBFF' => !char.IsSurrogatePair(text, index),
        >= '\uDC00' and <= '\uDFFF' => index == 0 || !char.IsHighSurrogate(text[index - 1]),
        _ => false,
    };

    /// <summary>For text that must stay on its line.</summary>
    public static string Line(string text) => Escape(text, keep: "");

    /// <summary>For text whose line breaks and tabs are kept.</summary>
    public static string Lines(string text) => Escape(text.Replace("\r\n", "\n", StringComparison.Ordinal), keep: "\n\t");

    private static string Escape(string text, string keep)
    {
        var safe = new StringBuilder(text.Length);
        for (var i = 0; i < text.Length; i++)
        {
            _ = text[i] switch
            {
                var plain when !IsUnsafe(text, i) || keep.Contains(plain) => safe.Append(plain),
                '\n' => safe.Append(@"\n"),
                '\r' => safe.Append(@"\r"),
                '\t' => safe.Append(@"\t"),
                var other => safe.Append(CultureInfo.InvariantCulture, $"\\u{(int)other:x4}"),
            };
        }

        return safe.ToString();
    }
}
