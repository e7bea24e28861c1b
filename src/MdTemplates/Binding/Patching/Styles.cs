using System.Text;
using MdTemplates.Documents;

namespace MdTemplates.Binding.Patching;

/// <summary>A rich-text editor keeps a set of styles for each character, and nests the marks in its own way when it saves.</summary>
internal static class Styles
{
    /// <summary>Whether the marks differ although each character looks as it did. Some editors allow code no other style.</summary>
    public static bool AreOnlyRegrouped(ReadOnlySpan<char> before, ReadOnlySpan<char> after)
    {
        if (!before.ContainsAnyInRange(Token.Emphasis, Token.Strike) || before.SequenceEqual(after))
        {
            return false;
        }

        var styled = Of(after, stylesCode: true);
        return styled == Of(before, stylesCode: true) || styled == Of(before, stylesCode: false);
    }

    // Each token but those of emphasis, followed by a digit for the emphasis on it.
    private static string Of(ReadOnlySpan<char> tokens, bool stylesCode)
    {
        var text = new StringBuilder();
        Stack<(char Kind, int Styles)> open = new([(Token.Paragraph, 0)]);
        foreach (var token in tokens)
        {
            var (kind, styles) = token == Token.Close && open.Count > 1 ? open.Pop() : open.Peek();
            if (Token.IsOpen(token))
            {
                var isUnstyled = token is Token.Url or Token.Title || (token == Token.CodeSpan && !stylesCode);
                open.Push((token, isUnstyled ? 0 : IsEmphasis(token) ? styles | (1 << (token - Token.Emphasis)) : styles));
            }

            if (!IsEmphasis(token == Token.Close ? kind : token))
            {
                text.Append(token).Append(token == ' ' || Token.IsStructure(token) ? 0 : styles);
            }
        }

        return text.ToString();
    }

    private static bool IsEmphasis(char token) => token is >= Token.Emphasis and <= Token.Strike;
}
