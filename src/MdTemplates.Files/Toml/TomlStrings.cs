using System.Text.RegularExpressions;
using MdTemplates.Documents;
using MdTemplates.Text;

namespace MdTemplates.Files.Toml;

/// <summary>Writes a text as one of TOML's four kinds of string.</summary>
internal sealed class TomlStrings(string lineEnd)
{
    private const string Long = "\"\"\"";

    // What stands for one character, or for none: an escape, a line end, or a backslash that joins two lines.
    private static readonly Regex BasicUnit = new(@"(?<none>\\[ \t]*\r?\n[ \t\r\n]*)|\\(u.{4}|U.{8}|x..|.)|\r\n|.", RegexOptions.Singleline);
    private static readonly Regex LiteralUnit = new(@"\r\n|.", RegexOptions.Singleline);

    /// <summary>In the quotes of the model, which is a string as it is written, if they can hold the text.</summary>
    public string Write(string text, string model)
    {
        var quotes = QuotesOf(model);
        string[] choices = text.Contains('\n') || quotes.Length > 1 ? [new(quotes[0], 3), Long] : [quotes];
        var top = text.Contains('\n') ? lineEnd : "";
        return choices.Select(each => each + top + Escape(text, each) + each).FirstOrDefault(written => Reads(written, text))
            ?? $"\"{TomlText.Escape(text)}\"";
    }

    /// <summary>Replaces only the changed words, so that the others keep their escapes and their wrapping.</summary>
    public string Edit(string written, string before, string after)
    {
        var quotes = QuotesOf(written);
        var places = PlacesOfCharacters(written, quotes);
        if (places.Count == 0 || places.Count != before.Length || (quotes.Length == 1 && after.Contains('\n') && !before.Contains('\n')))
        {
            return Write(after, written);
        }

        var edited = TextEdit.Apply(written, TextDiff.Hunks(before, after).Select(hunk =>
        {
            var start = hunk.OldStart < places.Count ? places[hunk.OldStart].Start : places[^1].End;
            var end = hunk.OldEnd > hunk.OldStart ? places[hunk.OldEnd - 1].End : start;
            return new TextEdit(start, end, Escape(after[hunk.NewStart..hunk.NewEnd], quotes));
        }));
        return Reads(edited, after) ? edited : Write(after, written);
    }

    private static string QuotesOf(string written) => written is ['"', '"', '"', ..] or ['\'', '\'', '\'', ..] ? written[..3] : written[..1];

    // A line of plus signs would end front matter.
    private static bool Reads(string written, string text) =>
        !written.Contains("\n+++", StringComparison.Ordinal) && TomlScalar.ReadString(written) == text;

    private static List<(int Start, int End)> PlacesOfCharacters(string written, string quotes)
    {
        // A line end right after the opening quotes is no part of the text.
        var start = quotes.Length + written.AsSpan(quotes.Length) switch { ['\n', ..] => 1, ['\r', '\n', ..] => 2, _ => 0 };
        List<(int Start, int End)> places = [];
        var unit = (quotes[0] == '"' ? BasicUnit : LiteralUnit).Match(written[..^quotes.Length], start);
        for (; unit.Success; unit = unit.NextMatch())
        {
            var characters = unit.Groups["none"].Success ? 0 : unit.Value is ['\\', 'U', ..] ? TomlText.Unescape(unit.Value)!.Length : 1;
            places.AddRange(Enumerable.Repeat((unit.Index, unit.Index + unit.Length), characters));
        }

        return places;
    }

    private string Escape(string text, string quotes) => quotes switch
    {
        "\"" => TomlText.Escape(text),
        Long => string.Join(lineEnd, text.Split('\n').Select(EscapeLine)),
        _ => text.Replace("\n", lineEnd),
    };

    // Between three quotes, only three in a row need an escape.
    private static string EscapeLine(string line) => string.Join('"', line.Split('"').Select(TomlText.Escape)).Replace(Long, "\"\"\\\"");
}
