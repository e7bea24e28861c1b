using System.Text.RegularExpressions;
using MdTemplates.Documents;
using MdTemplates.Rendering;
using MdTemplates.Text;

namespace MdTemplates.Alignment;

/// <summary>Tells a page that a program rewrote from one that a person typed in, by all that still means what it did.</summary>
internal sealed partial class EditorSigns(Rendition original, BlockAlignment blocks)
{
    // A person who makes this many edits may also tidy one block of a value.
    private const int EditsForOneRespelling = 4;

    public bool AreThere() => HasRespellings() || HasRespelledDefinitions() || HasConvertedAllLinks() || HasGatheredFootnotes() || HasBentSyntax(blocks);

    /// <summary>Whether a tag, a formula or a wikilink was taken for Markdown, and escaped or respelled as such.</summary>
    public static bool HasBentSyntax(BlockAlignment blocks) => ChangedRun.In(blocks).Any(run => run.HasRespelledSyntax);

    // What follows a link's text: its address or its label.
    [GeneratedRegex(@"(?<=\])(\[[^\[\]]*\]|\([^()]*\))")]
    private static partial Regex LinkTail();

    private static int InlineLinks(Document page) =>
        page.Tokens.AsSpan().Count(Token.Url) - page.Links(page.All).Count(link => link.DefinitionStart is not null && Token.IsOpen(page[link.Tokens.Start]));

    private static bool HasLinkDefinitions(Document page) => page.Definitions.Any(definition => !definition.IsFootnote);

    private bool HasRespellings()
    {
        var excused = blocks.Gaps.Count / EditsForOneRespelling;
        for (var index = 0; index < blocks.Pairs.Length; index++)
        {
            var isSign = blocks.IsRespaced(index) || (blocks.IsRespelled(index) && !IsOnlyRelinked(index) && !IsTrimmedByHand(index));
            if (isSign && (ValueAround(blocks.Pairs[index].Old) is not { } value || (!IsBesideEdit(index, value) && excused-- == 0)))
            {
                return true;
            }
        }

        return false;
    }

    // A formatter trims every line of code. People trim some, and trim the indented text of containers, which only looks like code.
    private bool IsTrimmedByHand(int index)
    {
        static IEnumerable<string> Lines(ReadOnlySpan<char> text) => text.ToString().Split('\n').Select(line => line.TrimEnd());

        var typed = blocks.New.TextOf(blocks.NewBlocks[index]);
        return blocks.New[blocks.NewBlocks[index]] == Token.Code && (typed is not ['`' or '~', ..] || blocks.New.Leniencies.HasFlag(Flavor.TrimmedCode))
            && Lines(typed).SequenceEqual(Lines(blocks.Old.TextOf(blocks.OldBlocks[blocks.Pairs[index].Old])));
    }

    // People rename and renumber references, here and there.
    private bool IsOnlyRelinked(int index) => blocks.Old.Definitions.Count + blocks.New.Definitions.Count > 0
        && LinkTail().Replace(blocks.Old.TextOf(blocks.OldBlocks[blocks.Pairs[index].Old]).ToString(), "").ReplaceLineEnds()
            == LinkTail().Replace(blocks.New.TextOf(blocks.NewBlocks[index]).ToString(), "").ReplaceLineEnds();

    // A person who edits definitions may tidy the others.
    private bool HasRespelledDefinitions()
    {
        static string Line(Document page, Definition definition) => page.Source[page.LineStart(definition.Start)..definition.End].ReplaceLineEnds().TrimEnd();
        var olds = blocks.Old.Definitions.ToLookup(old => old.Meaning, old => Line(blocks.Old, old));
        return blocks.New.Definitions.All(each => olds.Contains(each.Meaning))
            && blocks.New.Definitions.Any(each => !olds[each.Meaning].Contains(Line(blocks.New, each)));
    }

    // A program writes every link in one style.
    private bool HasConvertedAllLinks()
    {
        var (had, has) = (HasLinkDefinitions(blocks.Old), HasLinkDefinitions(blocks.New));
        var isConverted = had ? !has : has && InlineLinks(blocks.New) == 0;
        return isConverted && Enumerable.Range(0, blocks.Pairs.Length).Any(blocks.IsRespelled);
    }

    // A person tidies the block beside the one that they edit.
    private bool IsBesideEdit(int index, Written value)
    {
        var next = Search.First(blocks.Gaps.Count, i => blocks.Gaps[i].NewEnd >= index);
        return next < blocks.Gaps.Count && blocks.Gaps[next] is var gap && gap.NewStart <= index + 1
            && (gap.OldStart == gap.OldEnd || value == ValueAround(gap.OldStart) || value == ValueAround(gap.OldEnd - 1));
    }

    private Written? ValueAround(int oldIndex) => original.ValueAt(blocks.Old.Start(blocks.OldBlocks[oldIndex]));

    // Editors that know footnotes write them all at the end.
    private bool HasGatheredFootnotes()
    {
        static IEnumerable<Definition> Above(Document page) =>
            page.DefinitionsIn(0, page.Tokens.Length == 0 ? 0 : page.Start(page.Tokens.Length - 1)).Where(definition => definition.IsFootnote);

        if (blocks.New.Definitions.Count == 0 || Above(blocks.New).Any())
        {
            return false;
        }

        var meanings = blocks.New.Definitions.Select(definition => definition.Meaning).ToHashSet();
        var last = blocks.OldBlocks.Count == 0 ? null : ValueAround(blocks.OldBlocks.Count - 1);
        return Above(blocks.Old).Any(old => meanings.Contains(old.Meaning) && original.ValueAt(old.Start) != last);
    }
}
