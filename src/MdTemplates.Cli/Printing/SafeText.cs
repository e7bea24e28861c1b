using System.Globalization;
using System.Text;
using MdTemplates.Files;

namespace MdTemplates.Cli.Printing;

/// <summary>Spells out the characters that could command a terminal or disguise the text around them.</summary>
internal static class SafeText
{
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
                var plain when !UnsafeCharacters.Has(text, i) || keep.Contains(plain) => safe.Append(plain),
                '\n' => safe.Append(@"\n"),
                '\r' => safe.Append(@"\r"),
                '\t' => safe.Append(@"\t"),
                var other => safe.Append(CultureInfo.InvariantCulture, $"\\u{(int)other:x4}"),
            };
        }

        return safe.ToString();
    }
}
