using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using MdTemplates.Compilation;

namespace MdTemplates.Matching.Verbatim;

/// <summary>
/// Extracts from a document that still has the template's fixed text letter for letter, by searching for that text and
/// without parsing. It exists only for speed: it gives the tree matcher's answer, or at the first doubt none.
/// </summary>
internal sealed class TextMatcher(TextStep[] steps)
{
    private static readonly SearchValues<char> Suspects = SearchValues.Create("<&\r\0");

    private static readonly ConditionalWeakTable<CompiledTemplate, TextMatcher?> Known = [];

    /// <summary>Null when the template has parts that only the tree matcher can read.</summary>
    public static TextMatcher? For(CompiledTemplate template) => Known.GetValue(template, static template =>
        TextSuitability.Of(template) is { } facts && new TextStepBuilder(template.Layout, facts).Build(template.Tree.Nodes, null) is { } steps
            ? new TextMatcher(steps)
            : null);

    public (JsonNode Data, Findings Findings)? Extract(string markdown)
    {
        if (HasDisguises(markdown) || Read(new TextCursor(markdown)) is not { } data)
        {
            return null;
        }

        // Few callers want each field's place, and finding them would take longer than the rest.
        var fields = new LazyList<FieldReading>(() =>
        {
            var cursor = new TextCursor(markdown) { Fields = [] };
            Read(cursor);
            return cursor.Fields;
        });
        return (data, new Findings(fields, [], [], []) { KnownConfidence = 1 });
    }

    // Conflict markers, line ends other than LF, and the ways to spell a character that a search would not find.
    private static bool HasDisguises(ReadOnlySpan<char> text)
    {
        if (text.ContainsAny('\u2060', '\uFEFF'))
        {
            return true;
        }

        while (text.IndexOfAny(Suspects) is >= 0 and var at)
        {
            if (text[at..] is ['\r' or '\0', ..] or ['<', '<' or '\\', '<' or '\\', ..] or ['&', '#', ..] or ['&', 'l' or 'L', 't' or 'T', ';', '&' or '<' or '\\', ..])
            {
                return true;
            }

            text = text[(at + 1)..];
        }

        return false;
    }

    private JsonObject? Read(TextCursor cursor)
    {
        JsonNode? data = new JsonObject();
        return TextStep.ReadAll(steps, cursor, ref data) && !cursor.Rest.ContainsAnyExcept('\n') ? (JsonObject)data! : null;
    }
}
