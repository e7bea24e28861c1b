using System.Text.Json.Nodes;

namespace MdTemplates.Matching.Verbatim;

/// <summary>One part of a template, as a <see cref="TextMatcher"/> reads it.</summary>
internal abstract class TextStep
{
    public static bool ReadAll(TextStep[] steps, TextCursor cursor, ref JsonNode? target)
    {
        foreach (var step in steps)
        {
            if (!step.Read(cursor, ref target))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Reads on, and stores what it finds in the data or the loop's item. False when the text does not plainly fit.</summary>
    public abstract bool Read(TextCursor cursor, ref JsonNode? target);

    /// <summary>With no names, the value is the item itself.</summary>
    protected static void Store(ref JsonNode? target, string[] names, JsonNode value)
    {
        if (names.Length == 0)
        {
            target = value;
            return;
        }

        var parent = (JsonObject)(target ??= new JsonObject());
        for (var i = 0; i < names.Length - 1; i++)
        {
            parent = (JsonObject)(parent[names[i]] ??= new JsonObject());
        }

        parent.Add(names[^1], value);
    }
}
