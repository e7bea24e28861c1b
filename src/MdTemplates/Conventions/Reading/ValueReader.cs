using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Conventions.Blocks;
using MdTemplates.Documents;
using MdTemplates.Typing;

namespace MdTemplates.Conventions.Reading;

/// <summary>Turns a document's text into keys and values, as the options say.</summary>
internal sealed class ValueReader(Document document, ReaderOptions options)
{
    public CultureInfo? Culture => options.Culture;

    public string Plain(TokenRange range) => Token.TextOf(document.Slice(range)).Trim();

    /// <summary>A value with struck text keeps its markup, or <c>~~4~~</c> would be the 4 that it takes back.</summary>
    public string Text(TokenRange range) => options.StripMarkup && !document.Slice(range).Contains(Token.Strike) ? Plain(range) : InlineText.Markdown(document, range);

    /// <summary>The parser leaves a cell beyond the header unparsed, so it is read as a table of its own.</summary>
    public string ExtraCell(MarkdownBlock cell) =>
        options.StripMarkup && Document.TryParse($"| {cell.Text} |\n|-|") is { } alone && !alone.Tokens.Contains(Token.Strike) ? Token.TextOf(alone.Tokens).Trim() : cell.Text;

    public string Key(string label) => KeyNames.Spell(label, options.Keys);

    public bool IsNull(string text) => options.Inference.HasFlag(ValueInference.Nulls) && text.ToUpperInvariant() is "" or "NULL" or "NIL" or "NONE" or "N/A" or "-";

    public JsonNode? Infer(string text)
    {
        if (IsNull(text))
        {
            return null;
        }

        if (options.Inference.HasFlag(ValueInference.Booleans) && text.ToUpperInvariant() is "TRUE" or "YES" or "FALSE" or "NO")
        {
            return ChoiceText.ReadBoolean(text);
        }

        return (options.Inference.HasFlag(ValueInference.Numbers) ? Number(text) : null) ?? text;
    }

    // A guess stays a text where a culture gives it two readings.
    private JsonNode? Number(string text) => NumberText.ReadPlain(text) is var plain && (plain is null || Culture is null) ? plain
        : NumberReading.Of(text, isWhole: false, new NumberContext(Culture)) is { Doubt: null } reading ? reading.Value
        : null;
}
