using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Matching.Verbatim;

/// <summary>One item or more. An item that does not fit ends the loop, and then fits nothing after it either.</summary>
internal sealed class LoopStep(string[] names, TextStep[] body, FixedStep? separator) : TextStep
{
    public override bool Read(TextCursor cursor, ref JsonNode? target)
    {
        var items = new JsonArray();
        var (outerPath, listPath) = (cursor.Path, cursor.Fields is null ? null : cursor.PathTo(names));
        while (true)
        {
            var (at, isAfterBlocks, noted) = (cursor.At, cursor.IsAfterBlocks, cursor.Fields?.Count ?? 0);
            cursor.Path = listPath is null ? outerPath : new PathStep(items.Count).AppendTo(listPath);
            JsonNode? item = null;
            if ((items.Count > 0 && separator?.Read(cursor, ref item) == false) || !ReadAll(body, cursor, ref item))
            {
                (cursor.At, cursor.IsAfterBlocks, cursor.Path) = (at, isAfterBlocks, outerPath);
                cursor.Fields?.RemoveRange(noted, cursor.Fields.Count - noted);
                Store(ref target, names, items);
                return items.Count > 0;
            }

            items.Add(item);
        }
    }
}
