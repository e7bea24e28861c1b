using Markdig.Helpers;

namespace MdTemplates.Documents;

/// <summary>Finds character references such as <c>&amp;amp;</c>.</summary>
internal static class Entities
{
    public static bool StartsAt(string text, int at) =>
        text[at] == '&' && HtmlHelper.ScanEntity(new StringSlice(text, at, text.Length - 1), out _, out _, out _) > 0;
}
