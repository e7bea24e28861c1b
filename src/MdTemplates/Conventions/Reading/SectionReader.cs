using System.Text.Json.Nodes;
using MdTemplates.Conventions.Blocks;
using MdTemplates.Documents;

namespace MdTemplates.Conventions.Reading;

/// <summary>Cuts a document at its headings.</summary>
internal static class SectionReader
{
    public static JsonObject Read(BlockTree tree, ReaderOptions options)
    {
        var source = tree.Document.Source;
        List<MarkdownBlock> headings = [.. tree.Blocks.Where(block => block.Kind == BlockKind.Heading && block.Level <= options.MaxSectionLevel)];
        List<(string, JsonNode?)> sections = [];
        for (var i = 0; i < headings.Count; i++)
        {
            if (headings[i].Level >= options.MinSectionLevel)
            {
                var (start, end) = (headings[i].Span.Start + headings[i].Span.Length, i + 1 < headings.Count ? headings[i + 1].Span.Start : source.Length);

                // The first line keeps its indentation, which may make it code.
                var lines = source[start..Math.Max(start, end)].ReplaceLineEnds().TrimEnd().Split('\n').SkipWhile(string.IsNullOrWhiteSpace);
                sections.Add((tree.TitleOf(headings[i]), string.Join('\n', lines)));
            }
        }

        return KeyNames.ToObject(sections);
    }
}
