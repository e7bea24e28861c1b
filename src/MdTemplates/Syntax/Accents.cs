using System.Globalization;
using System.Text;

namespace MdTemplates.Syntax;

/// <summary>An accented letter may be saved as one character, or as a letter and a mark. Nobody can see which.</summary>
internal static class Accents
{
    public static bool IsMark(char c) => char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    public static bool AreSame(string first, string second) => first == second || (!Ascii.IsValid(first) && !Ascii.IsValid(second) && Composed(first) == Composed(second));

    public static string Composed(string text)
    {
        try
        {
            return text.Normalize();
        }
        catch (ArgumentException)
        {
            // Text that is not valid Unicode has no other spelling.
            return text;
        }
    }
}
