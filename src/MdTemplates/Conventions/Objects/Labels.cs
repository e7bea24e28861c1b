using System.Text.RegularExpressions;
using MdTemplates.Syntax;

namespace MdTemplates.Conventions.Objects;

/// <summary>Turns keys into labels and back. A key that words cannot spell is shown as code, which is read letter for letter.</summary>
internal static class Labels
{
    private static readonly Regex Word = new(@"\p{Lu}+(?!\p{Ll})[\p{M}\p{N}]*|[\p{L}\p{N}][\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}]*");
    private static readonly Regex Plain = new(@"^[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:[ _-][\p{L}\p{N}][\p{L}\p{M}\p{N}]*)*\z", RegexOptions.NonBacktracking);

    /// <summary>The label's Markdown.</summary>
    /// <param name="key">The key.</param>
    /// <param name="inWords">Whether to write <c>unitPrice</c> as <c>Unit price</c>.</param>
    /// <param name="hasTwin">Whether another key has the same letters.</param>
    public static string Of(string key, bool inWords, bool hasTwin)
    {
        if (hasTwin || !Plain.IsMatch(key))
        {
            return Code(key);
        }

        if (!inWords)
        {
            return key;
        }

        var words = string.Join(' ', Word.Matches(key).Select(word => word.Value.Any(char.IsLower) ? word.Value.ToLowerInvariant() : word.Value));
        return Capitalized(words);
    }

    public static string Escaped(string text) =>
        string.Concat(text.Trim().ReplaceLineEndings(" ").Select(c => ValueNode.MarkupCharacters.Contains(c) ? $"\\{c}" : $"{c}"));

    /// <summary>Empty for a label that has no letter or digit.</summary>
    public static string CamelCase(string label)
    {
        var words = Word.Matches(label.Replace("'", "").Replace("’", "")).Select(word => word.Value.ToLowerInvariant()).ToList();
        return words.Count == 0 ? "" : words[0] + string.Concat(words.Skip(1).Select(Capitalized));
    }

    /// <summary>What the spellings of one name share.</summary>
    public static string Folded(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    public static string KeyOfCode(string code)
    {
        try
        {
            return code is ['"', .., '"'] ? Mdx.Unquoted(code) : code;
        }
        catch (Exception error) when (error is System.Text.Json.JsonException or InvalidOperationException)
        {
            return code;
        }
    }

    private static string Code(string key)
    {
        static bool IsSafe(char c) => char.IsLetterOrDigit(c) || (c is > ' ' and <= '~' and not ('`' or '|' or '"' or '\\'));

        return key.Length > 0 && key.All(IsSafe) ? $"`{key}`" : $"`\"{string.Concat(key.Select(c => IsSafe(c) || c == ' ' ? $"{c}" : $"\\u{(int)c:x4}")).Replace("  ", @" \u0020")}\"`";
    }

    private static string Capitalized(string word) => char.ToUpperInvariant(word[0]) + word[1..];
}
