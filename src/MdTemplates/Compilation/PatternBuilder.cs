using MdTemplates.Documents;
using MdTemplates.Syntax;

namespace MdTemplates.Compilation;

/// <summary>Turns a skeleton's tokens into a pattern, with a hole, a loop or a choice in each node's region.</summary>
internal sealed class PatternBuilder(Skeletons skeletons, Layout layout)
{
    private readonly RegionFinder finder = new(skeletons);
    private readonly Dictionary<Node, Diagnostic> unreadable = [];

    public IReadOnlyList<Diagnostic> Diagnostics => [.. unreadable.Values.OrderBy(diagnostic => diagnostic.Span.Start)];

    public Pattern Build() => new(Parts(skeletons.Base, skeletons.Base.Document.All, skeletons.Nodes), isText: false);

    private static List<string>? ColumnsOf(Document document, int row, List<Part> cells)
    {
        var header = document.Blocks(document.Content(document.HeaderOf(row))).Select(cell => document.Slice(document.Content(cell)).ToString()).ToList();
        var isFixed = document[row] == Token.Row
            ? header.TrueForAll(name => !name.Contains(Skeleton.Placeholder, StringComparison.Ordinal))
            : cells.All(cell => cell is BlockPart { Content.FixedTokens: not null });
        return isFixed && cells.Count == header.Count && cells.All(cell => cell is BlockPart) ? header : null;
    }

    // [{text}]({url}) has no link tokens when the two are the same address.
    private static void AllowBareLinks(List<Part> parts)
    {
        for (var i = 0; i + 6 <= parts.Count; i++)
        {
            if (parts.GetRange(i, 6) is [TokenPart { Token: Token.Link }, HolePart text, TokenPart { Token: Token.Url }, HolePart url, TokenPart { Token: Token.Close }, TokenPart { Token: Token.Close }] link)
            {
                parts.RemoveRange(i, link.Count);
                parts.Insert(i, new ChoicePart(null, [link, [new HolePart(text.Node) { Twin = url.Node }]]));
            }
        }
    }

    private List<Part> Parts(Skeleton skeleton, TokenRange range, IEnumerable<Node> nodes) =>
        Parts(skeleton, range, new Queue<Region>(finder.Find(skeleton, nodes, range)), isOutermost: true);

    private List<Part> Parts(Skeleton skeleton, TokenRange range, Queue<Region> regions, bool isOutermost = false)
    {
        var document = skeleton.Document;
        List<Part> parts = [];
        for (var token = range.Start; ;)
        {
            if (regions.TryPeek(out var region) && region.Tokens.Start <= token && (isOutermost || region.Tokens.End <= range.End))
            {
                parts.Add(PartFor(skeleton, regions.Dequeue(), regions));
                token = Math.Max(token, region.Tokens.End);
            }
            else if (token >= range.End)
            {
                AllowBareLinks(parts);
                return parts;
            }
            else if (Token.IsBlock(document[token]) || document[token] == Token.Detail)
            {
                parts.AddRange(document[token] == Token.Detail ? [] : [Block(skeleton, token, regions)]);
                token = document.Node(token).End;
            }
            else
            {
                parts.Add(new TokenPart(document[token], document.IsLineEnd(token)));
                token++;
            }
        }
    }

    private BlockPart Block(Skeleton skeleton, int open, Queue<Region> regions)
    {
        var document = skeleton.Document;
        var kind = document[open];
        var (start, end) = document.SourceOf(document.Node(open));
        var opensInside = regions.TryPeek(out var first) && first.Node is not ValueNode && skeleton.PlaceOf(first.Node).Start <= start;
        var content = Parts(skeleton, document.Content(open), regions);
        var sample = document.Source[start..end].Split('\n')[0].Replace(Skeleton.Placeholder, "…");
        return new BlockPart(kind, new Pattern(content, Token.IsLeaf(kind)), sample)
        {
            Detail = document.DetailOf(open),
            IsOptional = kind == Token.Paragraph || opensInside || (kind == Token.Code && document[open + 1] != Token.Info),
            Columns = kind is Token.Header or Token.Row ? ColumnsOf(document, open, content) : null,
        };
    }

    private Part PartFor(Skeleton skeleton, Region region, Queue<Region> rest)
    {
        List<Node> covered = [];
        while (rest.TryPeek(out var next) && next.Tokens.Start < region.Tokens.End && region.Tokens.Contains(next.Tokens))
        {
            covered.Add(rest.Dequeue().Node);
        }

        if (region.IsReadable && region.Node is ConditionNode condition)
        {
            layout.Place(condition);
            var choice = new ChoicePart(condition, [.. region.Branches.Select((branch, i) =>
                Parts(branch.Skeleton, branch.Tokens, covered.Concat(condition.Branches[i].Body).OrderBy(node => branch.Skeleton.PlaceOf(node).Start)))]);
            foreach (var (branch, parts) in condition.Branches.Zip(choice.Branches).Where(_ => !choice.IsFallback))
            {
                Part.Flatten(parts).OfType<HolePart>().ToList().ForEach(hole => hole.IsTested |= branch.Test is TruthyTest test && hole.Node is SlotNode slot && test.Subject.IsSameAs(slot.Path));
            }

            return choice;
        }

        if (region.IsReadable && region.Node is LoopNode loop)
        {
            layout.Place(loop);
            var body = Parts(skeleton, region.Items.Body, loop.Body);
            if (body is [BlockPart heading, ..] && Token.IsHeading(heading.Kind))
            {
                Part.Flatten(body).OfType<HolePart>().ToList().ForEach(hole => hole.ItemHeading ??= heading);
            }

            return new LoopPart(loop, body, Parts(skeleton, region.Items.Separator, []));
        }

        if (region.IsReadable)
        {
            layout.Place((ValueNode)region.Node, skeleton, region.Tokens);
        }
        else
        {
            unreadable.TryAdd(region.Node, TemplateMessages.Unreadable(region.Node));
            layout.PlaceHole(region.Node);
            Survey(skeleton, covered.Append(region.Node));
        }

        return new HolePart(region.Node);
    }

    // What cannot be read must still be escaped for its place.
    private void Survey(Skeleton skeleton, IEnumerable<Node> nodes)
    {
        foreach (var node in nodes)
        {
            if (node is ConditionNode condition)
            {
                for (var i = 0; i < condition.Branches.Count; i++)
                {
                    Survey(skeletons.With(skeleton, condition, i), condition.Branches[i].Body);
                }
            }
            else if (node is LoopNode loop)
            {
                Survey(skeleton, loop.Body);
            }
            else if (finder.Find(skeleton, [node], skeleton.Document.All) is [{ Node: ValueNode value } region])
            {
                layout.Describe(value, skeleton, region.Tokens);
            }
        }
    }
}
