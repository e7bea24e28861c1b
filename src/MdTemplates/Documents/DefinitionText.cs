using MdTemplates.Text;

namespace MdTemplates.Documents;

/// <summary>Takes definitions out of a text and puts them in, with the line ends that each seam needs.</summary>
internal static class DefinitionText
{
    /// <summary>Of the white space on the two sides of a run of definitions, the wider stays. The text ends at <paramref name="limit"/>.</summary>
    public static IEnumerable<TextEdit> Cuts(string source, IEnumerable<Definition> definitions, int limit)
    {
        var all = definitions.Select(definition => new Hunk(definition.Start, definition.End, 0, 0));
        foreach (var (start, end, _, _) in Hunk.Join(all, (last, next) => source.AsSpan(last.OldEnd..next.OldStart).IsWhiteSpace()))
        {
            var before = source.AsSpan(0, start).TrimEnd().Length;
            var after = limit - source.AsSpan(Math.Min(end, limit)..limit).TrimStart().Length;
            var keepsAfter = before > 0 && after < limit && source.AsSpan(end..after).Count('\n') > source.AsSpan(before..start).Count('\n');
            yield return keepsAfter ? new TextEdit(before, end, "") : new TextEdit(start, Math.Max(after, Math.Min(end, limit)), "");
        }
    }

    /// <summary>The text, which has LF line ends and none at its end, with the definitions after it.</summary>
    public static string Append(string text, IEnumerable<string> definitions)
    {
        var result = text;
        foreach (var definition in definitions)
        {
            // A footnote would take the next line for its own.
            var lastLine = result.AsSpan(result.LastIndexOf('\n') + 1);
            var followsLink = lastLine is ['[', not '^', ..] && lastLine.Contains("]: ", StringComparison.Ordinal)
                && !definition.StartsWith(Footnotes.MarkStart, StringComparison.Ordinal);
            result = result.Length == 0 ? definition : $"{result}{(followsLink ? "\n" : "\n\n")}{definition}";
        }

        return result;
    }
}
