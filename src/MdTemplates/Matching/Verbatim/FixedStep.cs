using System.Text.Json.Nodes;

namespace MdTemplates.Matching.Verbatim;

/// <summary>The template's own text.</summary>
internal sealed class FixedStep(string text) : TextStep
{
    public override bool Read(TextCursor cursor, ref JsonNode? target)
    {
        var rest = cursor.Rest;
        var expected = cursor.IsAfterBlocks ? text.AsSpan().TrimStart('\n') : text;
        var isThere = rest.StartsWith(expected);

        // The document may end without its last line ends.
        if (!isThere && !rest.TrimEnd('\n').SequenceEqual(expected.TrimEnd('\n')))
        {
            return false;
        }

        cursor.At += isThere ? expected.Length : rest.Length;
        cursor.IsAfterBlocks &= expected.IsEmpty;
        return true;
    }
}
