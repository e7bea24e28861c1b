namespace MdTemplates.Text;

/// <summary>Text that means the same in any Markdown, wherever it stands.</summary>
internal static class Words
{
    /// <summary>Whether it has only letters, digits and, if they are allowed, single spaces.</summary>
    public static bool ArePlain(ReadOnlySpan<char> text, bool withSpaces = true)
    {
        foreach (var c in text)
        {
            if (!char.IsLetterOrDigit(c) && !(withSpaces && c == ' '))
            {
                return false;
            }
        }

        return !text.Contains("  ", StringComparison.Ordinal);
    }
}
