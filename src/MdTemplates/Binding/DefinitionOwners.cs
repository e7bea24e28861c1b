using MdTemplates.Alignment;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Binding;

/// <summary>Shares out among a page's block values what has no tokens and so was not matched: definitions and blank blocks.</summary>
internal sealed class DefinitionOwners
{
    private const string Margin = " \t\r\n>";

    private readonly Document page;
    private readonly Rendition original;
    private readonly List<Found> values = [];
    private readonly Dictionary<Found, (int Start, int End)> extents = [];
    private readonly Dictionary<Definition, Found> owners = [];
    private readonly ILookup<string, Definition> olds;

    public DefinitionOwners(PageAlignment alignment, Reading reading)
    {
        (page, original) = (alignment.Page, alignment.Original);
        olds = original.Document.Definitions.ToLookup(definition => definition.Label);
        if (page.Definitions.Count + page.Blanks.Count > 0)
        {
            Collect(reading);
            values = [.. values.OrderBy(value => value.Tokens.Start)];
            Widen();
            Assign();
        }

        Owned = owners.ToLookup(each => each.Value, each => each.Key);
        WithHome = [.. page.Definitions.Where(definition => owners.ContainsKey(definition) || IsTemplates(definition))
            .Select(definition => definition.Meaning)];
    }

    /// <summary>The definitions that go into each value.</summary>
    public ILookup<Found, Definition> Owned { get; }

    /// <summary>The meanings of the definitions that the next render will have. A link to any other must become an inline one.</summary>
    public HashSet<string> WithHome { get; }

    /// <summary>The source of a block value, with the definitions that stand in it or at its ends.</summary>
    public (int Start, int End) ExtentOf(Found value) => extents.TryGetValue(value, out var extent) ? extent : page.SourceOf(value.Tokens);

    private void Collect(Reading reading)
    {
        foreach (var found in reading.Entries)
        {
            if (found.Node is LoopNode)
            {
                found.Items.ForEach(Collect);
            }
            else if (original.Layout.ContextOf(found.Node).Kind == ContextKind.Block && found.Node is SlotNode { IsPlain: false } or ComponentNode)
            {
                values.Add(found);
            }
        }
    }

    private Node? OldOwnerOf(Definition definition) => olds[definition.Label].Select(old => original.ValueAt(old.Start)?.Node).FirstOrDefault();

    private bool IsTemplates(Definition definition) => olds.Contains(definition.Label) && OldOwnerOf(definition) is not (SlotNode or ComponentNode);

    // Each value takes what follows it, up to what belongs to the next one; then each takes what is left before it.
    private void Widen()
    {
        var hasSpacers = original.Document.Blanks.Any(blank => original.ValueAt(blank.Start) is null);
        var loose = page.Definitions.Where(definition => !IsTemplates(definition))
            .Select(definition => (definition.Start, definition.End, Definition: (Definition?)definition))
            .Concat(hasSpacers ? [] : page.Blanks.Select(blank => (blank.Start, blank.End, Definition: (Definition?)null))).OrderBy(each => each.Start)
            .ToList();
        var reached = 0;
        for (var i = 0; i < values.Count; i++)
        {
            var (value, next) = (values[i], values.ElementAtOrDefault(i + 1));
            var (start, end) = page.SourceOf(value.Tokens);
            (start, end) = (Math.Max(start, reached), Math.Max(end, reached));
            var prefix = original.Layout.ContextOf(value.Node).Prefix;
            for (var at = Search.First(loose.Count, each => loose[each].End > start) - 1; at >= 0 && loose[at].Start >= reached
                && Joins(loose[at].Start, loose[at].End, start, prefix); at--)
            {
                (start, end) = (loose[at].Start, start == end ? loose[at].End : end);
            }

            for (var at = Search.First(loose.Count, each => loose[each].Start >= end); at < loose.Count
                && Joins(loose[at].Start, end, loose[at].Start, prefix); at++)
            {
                if (next?.Tokens.Start == value.Tokens.End && loose[at].Definition is { } definition && OldOwnerOf(definition) == next.Node
                    && next.Node != value.Node)
                {
                    break;
                }

                (start, end) = (start == end ? loose[at].Start : start, loose[at].End);
            }

            (extents[value], reached) = ((start, end), end);
        }
    }

    // Nothing else lies between, and it is in the value's own quotes and items.
    private bool Joins(int start, int from, int to, string prefix)
    {
        var before = page.Source.AsSpan(page.LineStart(start)..start);
        return from <= to && !page.Source.AsSpan(from..to).ContainsAnyExcept(Margin) && before.Count('>') == prefix.AsSpan().Count('>')
            && before.Length >= prefix.Length;
    }

    private void Assign()
    {
        var keepsThemApart =
            original.Document.Definitions.Any(old => original.ValueAt(old.Start) is { } owner && old.Uses.Exists(use => original.ValueAt(use) != owner));
        foreach (var definition in page.Definitions)
        {
            var holder = ValueAt(definition.Start);
            var users = definition.Uses.Select(ValueAt).OfType<Found>().ToList();
            var stays = holder is not null && (keepsThemApart || olds.Contains(definition.Label) || users.Count == 0 || users.Contains(holder));

            // A footnote below a table or a list may as well be meant for the page as a whole.
            var isStray = holder is null && (IsTemplates(definition) || definition.IsFootnote);
            if ((stays ? holder : isStray ? null : users.FirstOrDefault()) is { } owner)
            {
                owners[definition] = owner;
            }
        }
    }

    private Found? ValueAt(int offset) =>
        Search.First(values.Count, i => extents[values[i]].End > offset) is var found && found < values.Count && extents[values[found]].Start <= offset
            ? values[found] : null;
}
