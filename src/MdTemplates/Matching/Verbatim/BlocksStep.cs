using System.Text.Json.Nodes;
using MdTemplates.Documents;

namespace MdTemplates.Matching.Verbatim;

/// <summary>A value of top-level blocks, which runs up to the template's next heading or to the end.</summary>
internal sealed class BlocksStep(string[] names, TextSuitability facts) : TextStep
{
    public override bool Read(TextCursor cursor, ref JsonNode? target)
    {
        var rest = cursor.Rest;
        var end = BlockScan.UpToHeading(rest, facts.HeadingLevels);
        var value = rest[..Math.Max(0, end)].TrimEnd('\n');
        if (end == BlockScan.Unsure || !LineStep.HasPlainEdges(value))
        {
            return false;
        }

        // Blocks that look like the template's own weigh on the reading.
        foreach (var sign in facts.SignsOfTemplate)
        {
            if (value.Contains(sign, StringComparison.Ordinal))
            {
                return false;
            }
        }

        cursor.Note(names, value.Length);
        Store(ref target, names, JsonValue.Create(value.ToString()));
        (cursor.At, cursor.IsAfterBlocks) = (cursor.At + end, true);
        return true;
    }
}
