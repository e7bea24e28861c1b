namespace MdTemplates.Syntax;

/// <summary>Questions about the edges of lines. A prefix is the indentation and the quote marks that start a line.</summary>
internal static class LineText
{
    private const string PrefixCharacters = " \t>";

    /// <summary>The text's last line, if that is only a prefix. A text with no line break needs <paramref name="startsLine"/>.</summary>
    public static string? TrailingPrefix(ReadOnlySpan<char> text, bool startsLine)
    {
        var before = text.TrimEnd(PrefixCharacters);
        return before is [.., '\n'] || (before.IsEmpty && startsLine) ? text[before.Length..].ToString() : null;
    }

    /// <summary>The length of the white space and the line break that start the text; 0 if its first line holds more.</summary>
    public static int LeadingBreak(ReadOnlySpan<char> text) =>
        text.TrimStart(" \t") is ['\n', .. var rest] ? text.Length - rest.Length : 0;

    public static bool StartsWithBlankLine(ReadOnlySpan<char> text) => text.TrimStart(PrefixCharacters) is ['\n', ..];

    public static bool HoldsBlankLine(string text) => text.Split('\n').Skip(1).SkipLast(1).Any(line => line.AsSpan().TrimStart(PrefixCharacters).IsEmpty);

    /// <summary>The length of the list marker, with the space after it, that starts the text; 0 if none does.</summary>
    public static int MarkerLength(ReadOnlySpan<char> text)
    {
        var digits = text.Length - text.TrimStart("0123456789").Length;
        return text is ['-' or '*' or '+', ' ' or '\t', ..] || (digits > 0 && text[digits..] is ['.' or ')', ' ' or '\t', ..]) ? digits + 2 : 0;
    }

    /// <summary>Puts the prefix after each line break.</summary>
    public static string Indent(string text, string prefix)
    {
        var lines = text.Split('\n');
        return string.Join('\n', lines.Select((line, index) =>
            index == 0 ? line : line.Length == 0 && index < lines.Length - 1 ? prefix.TrimEnd() : prefix + line));
    }
}
