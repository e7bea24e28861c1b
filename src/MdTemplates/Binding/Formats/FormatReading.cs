using System.Text.Json.Nodes;
using MdTemplates.Messages;
using MdTemplates.Syntax.Functions;

namespace MdTemplates.Binding.Formats;

/// <summary>The value that a formatted text stands for.</summary>
internal sealed record FormatReading(JsonNode? Value, Evidence Evidence)
{
    /// <summary>Set when the text cannot be read: what it should have been.</summary>
    public string? Expected { get; private init; }

    public static FormatReading Refusal(string expected) => new(null, Evidence.Missing) { Expected = expected };

    /// <param name="format">How the value is written.</param>
    /// <param name="text">What the page has now.</param>
    /// <param name="shown">What was rendered there, if anything was.</param>
    /// <param name="draft">The value.</param>
    public static FormatReading Of(ValueFormat format, string text, string? shown, Draft draft) => format.Kind switch
    {
        _ when text.Length == 0 && draft.Original is null => new(null, Evidence.Exact),
        FormatKind.Date => FormattedDate.Read(format, text, shown, draft),
        FormatKind.Number => FormattedNumber.Read(format, text, shown, draft),
        _ => JsonReading.Of(text, shown, draft.Original),
    };
}
