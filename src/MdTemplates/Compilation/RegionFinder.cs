using MdTemplates.Documents;
using MdTemplates.Syntax;

namespace MdTemplates.Compilation;

/// <summary>Finds the region of a skeleton that each node decides.</summary>
internal sealed class RegionFinder(Skeletons skeletons)
{
    /// <summary>The regions of the nodes, which all lie in <paramref name="bounds"/>; outer ones come before those inside them.</summary>
    public List<Region> Find(Skeleton skeleton, IEnumerable<Node> nodes, TokenRange bounds)
    {
        var regions = nodes.Select(node => Of(skeleton, node, bounds)).OfType<Region>().ToList();

        // Two conditions that each reshape a part of the other's region become one inside the other.
        for (var i = 0; i < regions.Count; i++)
        {
            var outer = regions[i];
            if (outer is { Node: ConditionNode condition, IsReadable: true }
                && regions.Find(other => Crosses(outer.Tokens, other.Tokens) || (other.Node is LoopNode && Crosses(other.Tokens, outer.Tokens))) is { } crossed)
            {
                var both = new TokenRange(Math.Min(outer.Tokens.Start, crossed.Tokens.Start), Math.Max(outer.Tokens.End, crossed.Tokens.End));
                regions[i--] = Of(skeleton, condition, bounds, both);
            }
        }

        return [.. regions.OrderBy(r => r.Tokens.Start).ThenBy(r => !r.Tokens.IsEmpty).ThenByDescending(r => r.Tokens.End).ThenBy(r => r.Node is not ConditionNode)];
    }

    private static bool Crosses(TokenRange first, TokenRange second) =>
        first.Start < second.Start && second.Start < first.End && first.End < second.End;

    private static bool IsBalanced(Document document, TokenRange range) => document.Balance(range) == range;

    private static bool EndsWithBreak(Document document, TokenRange range) => document.Slice(range) is [.., Token.Break, Token.Close];

    private static Region Unreadable(Skeleton skeleton, Node node, TokenRange bounds)
    {
        var tokens = skeleton.Document.Balance(skeleton.TokensOf(node));
        return new Region(node, bounds.Contains(tokens) ? tokens : new TokenRange(bounds.Start, bounds.Start)) { IsReadable = false };
    }

    private static Region? Of(Skeleton skeleton, ValueNode value, TokenRange bounds)
    {
        var document = skeleton.Document;
        var tokens = skeleton.TokensOf(value);
        var letter = document.Slice(tokens).IndexOf(Skeleton.Placeholder);
        if (letter < 0)
        {
            return AddressDefinedBy(skeleton, value) is { } address && bounds.Contains(address) ? new Region(value, address) : null;
        }

        var placeholder = new TokenRange(tokens.Start + letter, tokens.Start + letter + 1);
        var leaf = document.Ancestors(placeholder.Start).First();
        var text = tokens.Start == leaf ? document.Content(leaf) : tokens;
        text = Token.HasStructure(document.Slice(text)) ? placeholder : text;

        // A paragraph or scalar that holds only the value is the value's to replace.
        var fillsLeaf = document.Content(leaf) == text && document[leaf] is Token.Paragraph or Token.Code;
        var whole = RowWrittenBy(skeleton, value, leaf) ?? (fillsLeaf ? document.Node(leaf) : text);
        return new Region(value, bounds.Contains(whole) ? whole : text);
    }

    // A link definition has no tokens: a value in its address shows in the link that uses it.
    private static TokenRange? AddressDefinedBy(Skeleton skeleton, ValueNode value)
    {
        var (document, start) = (skeleton.Document, skeleton.PlaceOf(value).Start);
        if (document.Definitions.FirstOrDefault(each => each.Start <= start && start < each.End) is not { Uses.Count: 1 } definition
            || document.Source.IndexOf("]:", definition.Start, StringComparison.Ordinal) is var labelEnd && labelEnd > start
            || document.Links(document.All).FirstOrDefault(each => each.DefinitionStart == definition.Start) is not { } link
            || document.Slice(link.Tokens).LastIndexOf(Token.Url) is var url && url < 0)
        {
            return null;
        }

        var address = document.Content(link.Tokens.Start + url);
        var placeholders = Enumerable.Range(address.Start, address.Length).Where(token => document[token] == Skeleton.Placeholder[0]).ToList();
        var earlier = document.Source.AsSpan(labelEnd..start).Count(Skeleton.Placeholder[0]);
        return earlier < placeholders.Count ? new TokenRange(placeholders[earlier], placeholders[earlier] + 1) : null;
    }

    // Markup that stands alone on a line of a table writes whole rows.
    private static TokenRange? RowWrittenBy(Skeleton skeleton, ValueNode value, int leaf)
    {
        var document = skeleton.Document;
        if (value is not (ComputedNode { Kind: ComputedKind.Markup } or ComponentNode) || document[leaf] != Token.Cell)
        {
            return null;
        }

        var row = document.Node(document.Ancestors(leaf).First());
        return document[row.Start] == Token.Row && document.SourceOf(row) == skeleton.PlaceOf(value) ? row : null;
    }

    private static bool AreSoleContentsOfLikeElements(Document document, TokenRange first, TokenRange second) =>
        second.Start > first.End + 1
        && document[first.End] == Token.Close && document.Mate(first.End) == first.Start - 1
        && document[second.Start - 1] == document[first.Start - 1] && document.Mate(second.Start - 1) == second.End;

    private static Region? Of(Skeleton skeleton, LoopNode loop, TokenRange bounds)
    {
        var document = skeleton.Document;
        var (first, second) = skeleton.ItemsOf(loop);
        (first, second) = (document.TrimSpaces(first), document.TrimSpaces(second));
        if (first.IsEmpty && second.IsEmpty)
        {
            return null;
        }

        // An item starts at its marker, which in front matter stands before the item's first token.
        while (AreSoleContentsOfLikeElements(document, first, second))
        {
            (first, second) = (document.Node(first.Start - 1), document.Node(second.Start - 1));
        }

        // The last item's hard break ends the paragraph and is not seen, so the break counts as standing between items.
        if (EndsWithBreak(document, first) && !EndsWithBreak(document, second))
        {
            first = first with { End = document.Mate(first.End - 1) };
        }

        var (between, all) = (new TokenRange(first.End, second.Start), new TokenRange(first.Start, second.End));
        return !first.IsEmpty && first.End <= second.Start && bounds.Contains(all)
            && IsBalanced(document, first) && IsBalanced(document, between) && IsBalanced(document, second)
            ? new Region(loop, all) { Items = (first, between) }
            : Unreadable(skeleton, loop, bounds);
    }

    private Region? Of(Skeleton skeleton, Node node, TokenRange bounds) => node switch
    {
        ValueNode value => Of(skeleton, value, bounds),
        LoopNode loop => Of(skeleton, loop, bounds),
        ConditionNode condition => Of(skeleton, condition, bounds, atLeast: null),
        _ => null,
    };

    // The region is the shortest stretch that is whole siblings in every branch's skeleton, with the same tokens around it.
    private Region Of(Skeleton skeleton, ConditionNode condition, TokenRange bounds, TokenRange? atLeast)
    {
        var variants = Enumerable.Range(0, condition.Branches.Count).Select(branch => skeletons.With(skeleton, condition, branch)).ToList();
        var tokens = skeleton.Document.Tokens;
        var own = atLeast ?? skeleton.TokensOf(condition);
        if (atLeast is null && variants.All(variant => FitsAsItIs(skeleton, own, variant, variant.TokensOf(condition))) && bounds.Contains(own))
        {
            return new Region(condition, own) { Branches = [.. variants.Select(variant => (variant, variant.TokensOf(condition)))] };
        }

        var (before, after) = (own.Start, tokens.Length - own.End);
        foreach (var variant in variants)
        {
            var other = variant.Document.Tokens;
            var inside = variant.TokensOf(condition);
            before = Math.Min(before, Math.Min(tokens.AsSpan().CommonPrefixLength(other), inside.IsEmpty ? before : inside.Start));
            after = Math.Min(after, Math.Min(CommonSuffix(tokens, other), inside.IsEmpty ? after : other.Length - inside.End));
        }

        for (var last = (-1, -1); last != (before, after);)
        {
            last = (before, after);
            foreach (var document in variants.Select(variant => variant.Document))
            {
                var whole = document.Balance(new TokenRange(before, Math.Max(before, document.Tokens.Length - after)));
                (before, after) = (whole.Start, document.Tokens.Length - whole.End);
            }
        }

        var region = new TokenRange(before, tokens.Length - after);
        return bounds.Contains(region)
            ? new Region(condition, region) { Branches = [.. variants.Select(v => (v, new TokenRange(before, v.Document.Tokens.Length - after)))] }
            : Unreadable(skeleton, condition, bounds);
    }

    // Spaces next to the region may come and go: the matcher does not insist on one beside another, or at a block's edge.
    private static bool FitsAsItIs(Skeleton skeleton, TokenRange own, Skeleton variant, TokenRange inside)
    {
        var before = skeleton.Document.Tokens.AsSpan(0, own.Start).TrimEnd(' ');
        var after = skeleton.Document.Tokens.AsSpan(own.End).TrimStart(' ');
        var other = variant.Document.Tokens.AsSpan();
        if (other.Length < before.Length + after.Length || !other.StartsWith(before) || !other.EndsWith(after))
        {
            return false;
        }

        var middle = other[before.Length..^after.Length].Trim(' ');
        return middle.SequenceEqual(variant.Document.Slice(inside).Trim(' ')) && IsBalanced(variant.Document, inside);
    }

    private static int CommonSuffix(string first, string second)
    {
        var length = 0;
        while (length < first.Length && length < second.Length && first[^(length + 1)] == second[^(length + 1)])
        {
            length++;
        }

        return length;
    }
}
