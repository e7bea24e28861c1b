using Markdig.Helpers;

namespace MdTemplates.Documents;

/// <summary>Finds character references such as <c>&amp;amp;</c>.</summary>
internal static class Entities
{
    /// <summary>In an address or a title, Markdig decodes an entity even after a backslash, so only this keeps one as text.</summary>
    public const string Ampersand = "&amp;";

    public static bool StartsAt(string text, int at) =>
        text[at] == '&' && HtmlHelper.ScanEntity(new StringSlice(text, at, text.Length - 1), out _, out _, out _) > 0;
}
