using System.Globalization;
using System.Text;
using MdTemplates.Files;

namespace MdTemplates.Cli.Printing;

/// <summary>Writes a command that can be pasted into a shell, whatever its words hold.</summary>
internal static class ShellCommand
{
    public static string Of(IEnumerable<string> words) => string.Join(' ', words.Select(word => OperatingSystem.IsWindows() ? PowerShell(word) : Posix(word)));

    public static string Posix(string word)
    {
        if (IsPlain(word))
            return word;
        if (SafeText.Line(word) == word)
            return $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

        var quoted = new StringBuilder("$'");
        foreach (var unit in Encoding.UTF8.GetBytes(word))
            quoted.Append(unit is >= 0x20 and < 0x7F and not ((byte)'\'' or (byte)'\\' or (byte)'!') ? $"{(char)unit}" : $"\\{Convert.ToString(unit, 8).PadLeft(3, '0')}");

        return quoted.Append('\'').ToString();
    }

    public static string PowerShell(string word)
    {
        if (IsPlain(word))
            return word;

        // PowerShell also ends a string at a typographic quote.
        var quoted = new StringBuilder("\"");
        for (var i = 0; i < word.Length; i++)
        {
            if (UnsafeCharacters.Has(word, i))
                quoted.Append(CultureInfo.InvariantCulture, $"$([char]{(int)word[i]})");
            else
                quoted.Append(word[i] is '"' or '$' or '`' or '“' or '”' or '„' ? "`" : "").Append(word[i]);
        }

        return quoted.Append('"').ToString();
    }

    private static bool IsPlain(string word) => word.Length > 0 && word.All(each => char.IsAsciiLetterOrDigit(each) || each is '-' or '_' or '.' or '/' or ':');
}
