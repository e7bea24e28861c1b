using System.Buffers;
using System.Text;
using Markdig.Helpers;
using MdTemplates.Text;

namespace MdTemplates.Documents;

/// <summary>The spellings of a link's destination.</summary>
internal static class Address
{
    /// <summary>How far back a word is searched for the <c>://</c> that makes it an address.</summary>
    public const int LongestPrefix = 300;

    /// <summary>Longer text is not taken for an address.</summary>
    public const int Longest = 2048;

    // Editors percent-encode these and all non-ASCII letters at will; any other encoding changes the address.
    private static readonly SearchValues<char> EncodedAtWill = SearchValues.Create(" \t\r\n\"<>()[]{}|\\^`");

    /// <summary>Whether a link says no more than its bare text would.</summary>
    public static bool IsOwnText(string url, string text)
    {
        if (text.Contains(' ') || text.Length == 0 || !url.Contains(':'))
        {
            return false;
        }

        (url, text) = (Decode(url), Decode(text));
        return url == text
            ? text.Contains("://", StringComparison.Ordinal) || text.StartsWith("mailto:", StringComparison.Ordinal)
            : url == $"mailto:{text}" || (url == $"http://{text}" && text.StartsWith("www.", StringComparison.Ordinal));
    }

    /// <summary>Whether the text is a link when it stands in angle brackets, rather than HTML or text.</summary>
    public static bool CanBeAutoLink(string text)
    {
        var slice = new StringSlice($"<{SpellAutoLink(text)}>");
        return LinkHelper.TryParseAutolink(ref slice, out _, out _);
    }

    public static string Decode(string url)
    {
        if (!url.Contains('%'))
        {
            return url;
        }

        var decoded = new StringBuilder();
        for (var at = 0; at < url.Length;)
        {
            var (text, length) = Next(url, at);
            decoded.Append(text);
            at += length;
        }

        return decoded.ToString();
    }

    public static void Write(string url, int start, int end, TokenWriter writer)
    {
        for (var at = 0; at < url.Length;)
        {
            var plain = url.IndexOf('%', at) is >= 0 and var percent ? percent - at : url.Length - at;
            writer.Decoded(url.AsSpan(at, plain), start, end);
            if ((at += plain) < url.Length)
            {
                var (text, length) = Next(url, at);
                var from = Math.Max(start, writer.Position);
                var to = Math.Min(end, from + length);
                for (var i = 0; i < text.Length; i++)
                {
                    writer.Exact(text[i], i == 0 ? from : to, to);
                }

                at += length;
            }
        }
    }

    /// <summary>Spells an address, or a part of one, so that it stays inside the link's parentheses.</summary>
    public static string Spell(string url, bool isWhole)
    {
        var isBalanced = Brackets.ArePaired(url, '(', ')');
        var isAngled = isWhole && (url.Contains(' ') || !isBalanced);
        var spelled = new StringBuilder();
        for (var at = 0; at < url.Length; at++)
        {
            var c = url[at];
            var isEncoded = c is '<' or '>' or '\\' or < ' ' || (!isAngled && (c == ' ' || (!isBalanced && c is '(' or ')')));
            spelled.Append(isEncoded ? Uri.HexEscape(c) : Entities.StartsAt(url, at) ? Entities.Ampersand : c);
        }

        return isAngled ? $"<{spelled}>" : spelled.ToString();
    }

    /// <summary>Between angle brackets, neither entities nor backslashes are decoded.</summary>
    public static string SpellAutoLink(string url) => Spell(url, isWhole: false).Replace(Entities.Ampersand, "&");

    private static (string Text, int Length) Next(string url, int at)
    {
        for (var length = 3; length <= 12 && at + length <= url.Length && Uri.IsHexEncoding(url, at + length - 3); length += 3)
        {
            var encoded = url[at..(at + length)];
            var text = Uri.UnescapeDataString(encoded);
            if (text.Length <= 2 && (EncodedAtWill.Contains(text[0]) || !char.IsAscii(text[0])))
            {
                return (text, length);
            }
        }

        return (url[at].ToString(), 1);
    }
}
