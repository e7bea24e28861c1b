namespace MdTemplates.Text;

/// <summary>Counts brackets, as Markdown does in a link's text and address.</summary>
internal static class Brackets
{
    public static bool ArePaired(IEnumerable<char> text, char open, char close)
    {
        var depth = 0;
        foreach (var c in text)
        {
            depth += c == open ? 1 : c == close ? -1 : 0;
            if (depth < 0)
            {
                return false;
            }
        }

        return depth == 0;
    }
}
