using System.Text;

namespace MdTemplates.Documents;

/// <summary>
/// The alphabet of meaning. A document's meaning is a string: decoded text, with each element between the token
/// that opens it and <see cref="Close"/>. The structure tokens are Unicode's 32 noncharacters, so comparing,
/// hashing and searching meanings are plain string operations.
/// </summary>
/// <remarks>
/// Lists and tables have no token: their items and rows are siblings of the blocks around them. A loop is then
/// a run of siblings, and a value's list may touch the template's without changing either.
/// </remarks>
internal static class Token
{
    public const char Paragraph = '\uFDD0';
    public const char Heading1 = '\uFDD1';
    public const char Heading6 = '\uFDD6';
    public const char Cell = '\uFDD7';

    /// <summary>A code block, or a scalar in front matter. Its text is exact, but for white space at the end.</summary>
    public const char Code = '\uFDD8';
    public const char HtmlBlock = '\uFDD9';
    public const char Rule = '\uFDDA';
    public const char Quote = '\uFDDB';
    public const char Bullet = '\uFDDC';
    public const char Numbered = '\uFDDD';
    public const char Header = '\uFDDE';
    public const char Row = '\uFDDF';
    public const char FrontMatter = '\uFDE0';

    /// <summary>An entry of front matter: a <see cref="Cell"/> with the key, then the value's blocks.</summary>
    public const char Field = '\uFDE1';
    public const char Emphasis = '\uFDE2';
    public const char Strong = '\uFDE3';
    public const char Strike = '\uFDE4';
    public const char CodeSpan = '\uFDE5';
    public const char Link = '\uFDE6';
    public const char Image = '\uFDE7';
    public const char Html = '\uFDE8';
    public const char Break = '\uFDE9';
    public const char Url = '\uFDEA';
    public const char Title = '\uFDEB';

    /// <summary>The info string of a code block.</summary>
    public const char Info = '\uFDEC';

    /// <summary>A list's first number or a table's alignment: meaning inside a value, mere spelling in a template.</summary>
    public const char Detail = '\uFDED';
    public const char Close = '\uFDEE';

    /// <summary>Stands before a digit or letter for a noncharacter that the text itself holds.</summary>
    public const char Escape = '\uFDEF';

    /// <summary>Invisible and without meaning, but a letter to Markdown's rules for emphasis.</summary>
    public const char WordJoiner = '\u2060';

    public static bool IsOpen(char token) => token is >= Paragraph and < Close;

    public static bool IsStructure(char token) => token is >= Paragraph and <= Close;

    public static bool IsBlock(char token) => token is >= Paragraph and <= Field;

    /// <summary>A block whose content is text rather than other blocks.</summary>
    public static bool IsLeaf(char token) => token is >= Paragraph and <= Rule;

    public static bool IsHeading(char token) => token is >= Heading1 and <= Heading6;

    public static bool IsItem(char token) => token is Bullet or Numbered;

    /// <summary>An element whose text is not Markdown.</summary>
    public static bool IsVerbatim(char token) => token is Code or HtmlBlock or CodeSpan or Html or Url or Title or Info or Detail;

    public static bool HasStructure(ReadOnlySpan<char> tokens) => tokens.ContainsAnyInRange(Paragraph, Close);

    /// <summary>The words that a reader sees, with a space between blocks.</summary>
    public static string TextOf(ReadOnlySpan<char> tokens)
    {
        var text = new StringBuilder(tokens.Length);
        for (var i = 0; i < tokens.Length; i++)
        {
            if (tokens[i] is Url or Title or Info or Detail)
            {
                i += Math.Max(0, tokens[i..].IndexOf(Close));
            }
            else if (!IsStructure(tokens[i]))
            {
                text.Append(tokens[i]);
            }
            else if ((IsBlock(tokens[i]) || tokens[i] == Break) && text.Length > 0 && text[^1] != ' ')
            {
                text.Append(' ');
            }
        }

        return Decode(text.ToString());
    }

    /// <summary>The text that a run of text tokens stands for.</summary>
    public static string Decode(string tokens)
    {
        if (!tokens.Contains(Escape))
        {
            return tokens;
        }

        var text = new StringBuilder();
        for (var i = 0; i < tokens.Length; i++)
        {
            text.Append(tokens[i] == Escape && i + 1 < tokens.Length ? (char)(Paragraph + tokens[++i] - '0') : tokens[i]);
        }

        return text.ToString();
    }
}
