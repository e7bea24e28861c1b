using System.Buffers;

namespace MdTemplates.Documents;

/// <summary>
/// A quick look at the starts of lines, for the common case in which that is enough to know where top-level blocks end.
/// Whatever it is not sure of, it leaves to the parser.
/// </summary>
internal static class BlockScan
{
    public const int Unsure = -1;

    // Longer prefixes could nest past the parser's limit, and seven quote marks end a merge conflict.
    private const int LongestPrefix = 24;
    private const int MostQuoteMarks = 6;

    private static readonly SearchValues<char> Markers = SearchValues.Create(" \t>-+*0123456789.)");

    /// <summary>
    /// The offset of the first top-level heading whose level's bit is set, or else the text's length. Up to there the text
    /// leaves nothing open and has no link definition, raw HTML block or underlined heading. It must have LF line ends.
    /// </summary>
    public static int UpToHeading(ReadOnlySpan<char> text, int levels)
    {
        for (var at = 0; at < text.Length;)
        {
            var rest = text[at..];
            var length = rest.IndexOf('\n') is >= 0 and var end ? end : rest.Length;
            if (length > 0 && !char.IsLetter(rest[0]))
            {
                if (rest[0] == '#' && (levels >> HeadingLevel(rest[..length]) & 1) == 1)
                {
                    return at;
                }

                length = rest is ['`', '`', '`', ..] or ['~', '~', '~', ..] ? FenceLength(rest, length) : IsPlain(rest, length) ? length : Unsure;
                if (length == Unsure)
                {
                    return Unsure;
                }
            }

            at += length + 1;
        }

        return text.Length;
    }

    // 0 for a line that is no heading.
    private static int HeadingLevel(ReadOnlySpan<char> line)
    {
        var text = line.TrimStart('#');
        return line.Length - text.Length is <= 6 and var level && text is [] or [' ' or '\t', ..] ? level : 0;
    }

    private static bool IsPlain(ReadOnlySpan<char> rest, int length)
    {
        var prefix = rest[..length].IndexOfAnyExcept(Markers) is >= 0 and var found ? found : length;
        if (prefix > LongestPrefix || rest[..prefix].Count('>') > MostQuoteMarks)
        {
            return false;
        }

        return rest[prefix..length] switch
        {
            [] => !rest[..length].Contains('-'),
            ['<' or '=' or ':', ..] or ['`', '`', '`', ..] or ['~', '~', '~', ..] => false,
            ['#', ..] => prefix is 0 or > 3 || rest[..prefix].ContainsAnyExcept(' '),
            ['[', ..] => rest[prefix..].IndexOf(']') is var close && (close < 0 || (rest[prefix + close - 1] != '\\' && rest[(prefix + close + 1)..] is not [':', ..])),
            _ => true,
        };
    }

    // Up to the end of the closing line.
    private static int FenceLength(ReadOnlySpan<char> text, int firstLine)
    {
        var marks = text[..(text[..firstLine].IndexOfAnyExcept(text[0]) is >= 0 and var run ? run : firstLine)];
        var close = text[firstLine..].IndexOf(marks) is >= 0 and var found ? firstLine + found : -1;
        var end = close + marks.Length;
        return !text[marks.Length..firstLine].Contains('`') && close > 0 && text[close - 1] == '\n' && text[end..] is [] or ['\n', ..] ? end : Unsure;
    }
}
