using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Data;
using MdTemplates.Matching;
using MdTemplates.Messages;
using MdTemplates.Syntax;

namespace MdTemplates.AI;

/// <summary>A value that the engine could not read from the document.</summary>
/// <param name="Index">Its place among the candidates, which is the same in every run on the same input.</param>
/// <param name="Draft">The value.</param>
/// <param name="Shape">What the template shows of it.</param>
internal sealed record OpenSlot(int Index, Draft Draft, Shape Shape)
{
    public string Path => Draft.Path;

    /// <summary>What the model knows it by, once it is in a question.</summary>
    public string Name { get; init; } = "";

    /// <summary>What the page showed of the old value; null when it showed none of it.</summary>
    public JsonNode? Shown { get; init; }

    /// <summary>The text that the engine read for it, but doubts.</summary>
    public Found? Doubtful { get; init; }

    /// <summary>For the input of a computed expression: that expression, its old text, and its text and place in the document.</summary>
    public (string Source, string? Was, string Now, SourceSpan Span)? Computed { get; init; }

    /// <summary>For a list: the loop, whose filter a new item must pass.</summary>
    public (LoopNode Node, Cursor Cursor)? Loop { get; init; }

    /// <summary>Whether this input's computed text leaves out some of the old text or of the new, as an excerpt or a length does.</summary>
    public bool HidesPartOf(JsonNode? value) => Computed is var (_, was, now, _) && !(Shows(was ?? "", Draft.Original) && Shows(now, value));

    public bool IsStillWrong(Findings findings) =>
        Computed is { Span: var span } && findings.Diagnostics.Any(diagnostic => diagnostic.Code == DocumentMessages.ComputedEditedCode && diagnostic.Span == span);

    // Letter case and spaces are what expressions commonly change without dropping anything.
    private static bool Shows(string computed, JsonNode? input)
    {
        var rest = computed.ToUpperInvariant().AsSpan();
        foreach (var character in JsonText.IsString(input, out var text) ? text.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant() : "")
        {
            if (rest.IndexOf(character) is not (>= 0 and var at))
            {
                return false;
            }

            rest = rest[(at + 1)..];
        }

        return true;
    }
}
