using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using MdTemplates.Files.Toml;

namespace MdTemplates.Files.Formats;

/// <summary>Where a Markdown file's front matter and body are.</summary>
/// <param name="Format">Of the front matter; null when there is none.</param>
/// <param name="Fields">The lines between the dashes or plus signs, or the JSON up to its closing brace.</param>
/// <param name="BodyStart">After the front matter and the blank lines below it.</param>
internal readonly record struct FrontMatterSplit(DataFormat? Format, Range Fields, int BodyStart)
{
    // A key or an empty object tells JSON from a shortcode or an MDX expression.
    private static readonly Regex JsonStart = new(@"\A\s*\{\s*(""[^""\r\n]*""\s*:|\}[ \t]*(\r|\n|\z))");

    public static FrontMatterSplit Of(string text, string name)
    {
        var lines = Lines(text);
        int Offset(int line) => lines.Take(line).Sum(each => each.Length);
        int FirstText(int from) => Array.FindIndex(lines, from, line => !string.IsNullOrWhiteSpace(line)) is >= 0 and var found ? found : lines.Length;

        var (open, format) = (FirstText(0), FormatAtStart(text));
        if (format is null)
        {
            return new FrontMatterSplit(null, 0..0, Offset(open));
        }

        if (format == DataFormat.Json)
        {
            var end = JsonEnd(text);
            return new FrontMatterSplit(format, 0..end, end + Lines(text[end..]).TakeWhile(string.IsNullOrWhiteSpace).Sum(line => line.Length));
        }

        var close = Array.FindIndex(lines, open + 1, line => format == DataFormat.Toml ? line.TrimEnd() == "+++" : line.TrimEnd() is "---" or "...");
        if (close < 0)
        {
            var place = new SourceSpan(Offset(open), 3, open + 1, 1);
            throw format == DataFormat.Toml
                ? TomlMessages.Malformed(name, place, "the front matter is never closed by a line of three plus signs")
                : FileMessages.MalformedYaml(name, place, "the front matter is never closed by a line of three dashes");
        }

        return new FrontMatterSplit(format, Offset(open + 1)..Offset(close), Offset(FirstText(close + 1)));
    }

    /// <summary>The format of the front matter that the text opens, if it opens any.</summary>
    public static DataFormat? FormatAtStart(string text) => Array.Find(Lines(text), line => !string.IsNullOrWhiteSpace(line))?.TrimEnd() switch
    {
        "---" => DataFormat.Yaml,
        "+++" => DataFormat.Toml,
        _ => JsonStart.IsMatch(text) ? DataFormat.Json : null,
    };

    /// <summary>The lines, each with its own line end.</summary>
    public static string[] Lines(string text)
    {
        List<string> lines = [];
        for (var start = 0; start < text.Length; start += lines[^1].Length)
        {
            var end = text.AsSpan(start).IndexOfAny('\r', '\n') is >= 0 and var length ? start + length : text.Length - 1;
            lines.Add(text[start..(end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1))]);
        }

        return [.. lines];
    }

    // Malformed JSON runs to the end of the text, so that its parser names the fault.
    private static int JsonEnd(string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var reader = new Utf8JsonReader(bytes, new JsonReaderOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
        try
        {
            reader.Read();
            reader.Skip();
            return Encoding.UTF8.GetCharCount(bytes, 0, (int)reader.BytesConsumed);
        }
        catch (JsonException)
        {
            return text.Length;
        }
    }
}
