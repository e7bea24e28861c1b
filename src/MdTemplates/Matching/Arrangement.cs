using MdTemplates.Alignment;
using MdTemplates.Compilation;
using MdTemplates.Documents;

namespace MdTemplates.Matching;

/// <summary>Puts named blocks back into the template's order, so that the aligner need only read forwards.</summary>
internal static class Arrangement
{
    /// <summary>Fields of front matter in the pattern's order, with unknown ones last; the same list when nothing moves.</summary>
    public static List<int> OfFields(Pattern pattern, Document document, List<int> blocks)
    {
        if (blocks.Count < 2 || document[blocks[0]] != Token.Field || pattern.Blocks.Any(field => field.Name is null))
        {
            return blocks;
        }

        var names = pattern.Blocks.Select(field => field.Name).ToList();
        var arranged = blocks.OrderBy(field => (uint)names.IndexOf(document.Slice(document.Content(field + 1)).ToString())).ToList();
        return arranged.SequenceEqual(blocks) ? blocks : arranged;
    }

    /// <summary>The top-level blocks with each fixed heading's section in its place, and the first heading that moved; null when none did.</summary>
    public static (List<int> Blocks, int Moved)? OfSections(Pattern pattern, Document document, Hints? hints)
    {
        var inLoops = Part.Flatten(pattern.Parts).OfType<LoopPart>().SelectMany(loop => Part.Flatten(loop.Children)).ToHashSet();
        var headings = pattern.Blocks.Where(part => Token.IsHeading(part.Kind) && part.Name is not null && !inLoops.Contains(part)).ToList();
        List<(int Rank, List<int> Blocks)> sections = [(-1, [])];
        foreach (var block in document.Blocks(document.All))
        {
            var rank = headings.FindIndex(part => part.Kind == document[block] && document.Slice(document.Content(block)).Equals(part.Name, StringComparison.OrdinalIgnoreCase));
            if (rank >= 0 && !sections.Exists(section => section.Rank == rank) && hints?.OwnerOf(block) is not { Slot: not null, IsKnown: true })
            {
                sections.Add((rank, []));
            }

            sections[^1].Blocks.Add(block);
        }

        var arranged = sections.OrderBy(section => section.Rank).ToList();
        var moved = sections.Where((section, index) => section.Rank != arranged[index].Rank).ToList();
        return moved.Count == 0 ? null : ([.. arranged.SelectMany(section => section.Blocks)], moved[0].Blocks[0]);
    }
}
