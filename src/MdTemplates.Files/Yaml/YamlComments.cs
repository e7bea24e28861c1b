using MdTemplates.Data;
using MdTemplates.Files.Formats;

namespace MdTemplates.Files.Yaml;

/// <summary>Finds the comment lines above each key that starts a line, or follows only dashes.</summary>
internal static class YamlComments
{
    public static List<(PathStep[] Path, CommentBlock Block)> In(YamlSource source, YamlSyntax? root)
    {
        List<(PathStep[], CommentBlock)> found = [];
        Walk(root, [], floor: 0);
        return found;

        // Up to the floor, the text is another value's, whose lines may look like comments.
        void Walk(YamlSyntax? collection, PathStep[] path, int floor)
        {
            for (var index = 0; collection is { IsBlockCollection: true } && index < collection.Entries.Count; index++)
            {
                var entry = collection.Entries[index];
                if (entry.Key is null)
                {
                    Walk(entry.Value, [.. path, new PathStep(index)], floor);
                }
                else if (entry is { IsMerge: false, Name: { } name })
                {
                    PathStep[] own = [.. path, new PathStep(name)];
                    if (Above(source, entry.Start, floor) is { } block)
                    {
                        found.Add((own, block));
                    }

                    Walk(entry.Value, own, entry.Slot);
                }

                floor = entry.Value.End;
            }
        }
    }

    private static CommentBlock? Above(YamlSource source, int key, int floor)
    {
        var (text, end) = (source.Text, source.LineStart(key));
        if (text.AsSpan(end..key).ContainsAnyExcept(' ', '-') || text.AsSpan(end..key).StartsWith("--"))
        {
            return null;
        }

        // Lines at the top that are indented further than the key are the end of the value above, such as its examples.
        var (indent, start) = (source.SkipBlanks(end) - end, end);
        for (var line = end; line > 0;)
        {
            line = source.LineStart(line - (text.AsSpan(0, line).EndsWith("\r\n") ? 2 : 1));
            var mark = source.SkipBlanks(line);
            if (line < floor || mark >= source.LineEnd(line) || text[mark] != '#')
            {
                break;
            }

            start = mark - line <= indent ? line : start;
        }

        return new CommentBlock(start, end, new string(' ', indent));
    }
}
