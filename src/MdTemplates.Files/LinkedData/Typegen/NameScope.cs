using System.Globalization;

namespace MdTemplates.Files.LinkedData.Typegen;

/// <summary>Makes distinct C# names of any texts. None starts with a lower-case ASCII letter, so none is a keyword.</summary>
internal sealed class NameScope(params IEnumerable<string> reserved)
{
    // Far below the limit of .NET metadata, even at three bytes a letter.
    private const int Longest = 100;

    private static readonly string[] RecordMembers =
        ["Clone", "Deconstruct", "EqualityContract", "Equals", "Finalize", "GetHashCode", "GetType", "MemberwiseClone", "PrintMembers", "ReferenceEquals", "ToString"];

    private readonly HashSet<string> taken = [.. RecordMembers, .. reserved];

    /// <summary>The text in PascalCase, with a number after it if that name is taken.</summary>
    public string Take(string text)
    {
        var words = string.Concat(text.Select(c => IsNamePart(c) ? c : ' ')).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var letters = string.Concat(words.Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        var stem = letters.Length == 0 ? "Value" : (char.IsLetter(letters[0]) ? "" : "_") + letters[..Math.Min(letters.Length, Longest)];
        var name = stem;
        for (var number = 2; !taken.Add(name); number++)
        {
            name = $"{stem}{number}";
        }

        return name;
    }

    private static bool IsNamePart(char c) => char.IsLetterOrDigit(c) || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
}
