using MdTemplates.Documents;

namespace MdTemplates.Compilation;

/// <summary>Reads one value's context off a skeleton.</summary>
/// <param name="skeleton">The parsed skeleton.</param>
/// <param name="hole">The tokens that the value replaces.</param>
/// <param name="place">The placeholder's offsets.</param>
internal sealed class ContextFinder(Document skeleton, TokenRange hole, (int Start, int End) place)
{
    private readonly string source = skeleton.Source;
    private readonly List<int> around = Around(skeleton, hole.Start + skeleton.Slice(hole).IndexOf(Skeleton.Placeholder));

    private int Leaf => around.Find(open => Token.IsLeaf(skeleton[open]));

    private string LineBefore => source[skeleton.LineStart(place.Start)..place.Start];

    private string LineAfter => source[place.End..].Split('\n', 2)[0];

    public SlotContext Find(bool indentsValues)
    {
        var kind = Kind();
        var inner = skeleton.Slice(skeleton.Content(around[0]));
        var context = new SlotContext(kind)
        {
            InTable = kind != ContextKind.FrontMatter && skeleton[Leaf] == Token.Cell,
            IsAlone = Token.IsBlock(skeleton[hole.Start]) || inner.Length == hole.Length,
            HasNeighbours = skeleton.Slice(skeleton.Content(Leaf)).Count(Skeleton.Placeholder[0]) > 1,
            IsStartExposed = !LineBefore.Any(char.IsLetter) || !char.IsWhiteSpace(LineBefore[^1]),
            IsEndExposed = place.End < source.Length && !char.IsWhiteSpace(source[place.End]),
            Prefix = SourceText.PrefixOf(skeleton, Leaf),
            Frame = kind is ContextKind.FrontMatter or ContextKind.Unseen ? null : new Frame(skeleton, hole, place, kind == ContextKind.Block),
        };
        var start = skeleton.Start(around[0]);
        return kind switch
        {
            ContextKind.Block => context with
            {
                IsIsolated = context.Prefix.Length == 0 && IsIsolated() && !skeleton.Flavor.HasFlag(Flavor.Containers),
                InContainer = skeleton.Flavor.HasFlag(Flavor.Containers) && !IsIsolated(),
            },
            ContextKind.CodeSpan => WithDelimiter(context, start),
            ContextKind.CodeBlock => InCodeBlock(WithDelimiter(context, start), indentsValues),
            ContextKind.Paragraph when indentsValues && string.IsNullOrWhiteSpace(LineBefore) && LineBefore.Length > context.Prefix.Length =>
                context with { Prefix = LineBefore },
            ContextKind.Paragraph => context with { AtLineStart = AtLineStart(context) },
            ContextKind.Cell => context with { IsAtOpenRowEdge = !LineBefore.Contains('|') || !LineAfter.Contains('|') },
            ContextKind.AutoLink or ContextKind.Url when LineBefore.EndsWith('<') && LineAfter.StartsWith('>') => context with { Delimiter = '<' },
            ContextKind.Title => context with { Delimiter = source[start] },
            ContextKind.FrontMatter when skeleton.Flavor.HasFlag(Flavor.Toml) => context with
            {
                InToml = true,
                InKey = skeleton[Leaf] == Token.Cell,
                Delimiter = source[start] is '"' or '\'' ? source[start] : ' ',
                DelimiterLength = source[start] == '\'' ? source.AsSpan(start).IndexOfAnyExcept('\'') : 0,
            },
            ContextKind.FrontMatter => context with
            {
                Delimiter = source[start] is '"' or '\'' or '|' or '>' ? source[start] : ' ',
                Prefix = new string(' ', string.IsNullOrWhiteSpace(LineBefore) ? LineBefore.Length : LineBefore.Length + 1),
            },
            _ => context,
        };
    }

    /// <summary>Where the marks around the value can be strengthened, if they can.</summary>
    public (int Open, int Close, char Delimiter)? Enclosure(SlotContext context)
    {
        var (start, end) = skeleton.SourceOf(skeleton.Node(around[0]));
        return context switch
        {
            { Kind: ContextKind.CodeSpan } => (start + context.DelimiterLength, end - context.DelimiterLength, '`'),
            { Kind: ContextKind.CodeBlock, DelimiterLength: > 0 } => (start, end, context.Delimiter),
            { Kind: ContextKind.AutoLink, Delimiter: '<' } => (place.Start - 1, place.End + 1, '<'),
            { InToml: true } => context.Delimiter == '\'' ? (start, end, '\'') : null,
            { Kind: ContextKind.FrontMatter, Delimiter: ' ' } => (start, end, source.AsSpan(skeleton.LineStart(start)..start).ContainsAny('[', '{') ? '[' : ' '),
            _ => null,
        };
    }

    // The elements that hold a token, from the inside out.
    private static List<int> Around(Document document, int token) =>
        [.. Enumerable.Range(0, token).Reverse().Where(open => Token.IsOpen(document[open]) && document.Mate(open) > token)];

    private ContextKind Kind()
    {
        if (skeleton[around[^1]] == Token.FrontMatter)
        {
            return ContextKind.FrontMatter;
        }

        return skeleton[around[0]] switch
        {
            _ when skeleton[hole.Start] == Token.Row => ContextKind.Unseen,
            _ when skeleton[hole.Start] == Token.Paragraph => ContextKind.Block,
            Token.CodeSpan => ContextKind.CodeSpan,
            Token.Code => ContextKind.CodeBlock,
            Token.Info => ContextKind.Info,
            Token.Url => ContextKind.Url,
            Token.Title => ContextKind.Title,
            Token.Html or Token.HtmlBlock => ContextKind.Html,
            _ when IsInAutoLink() => ContextKind.AutoLink,
            _ when skeleton[Leaf] == Token.Cell => ContextKind.Cell,
            _ => Token.IsHeading(skeleton[Leaf]) ? ContextKind.Heading : ContextKind.Paragraph,
        };
    }

    private bool IsInAutoLink() => skeleton.Links(skeleton.Content(Leaf)).Any(link => link.Tokens.Contains(hole) && !Token.IsOpen(skeleton[link.Tokens.Start]));

    // What stands before the value on its line may render as nothing.
    private (int, SlotContext)? AtLineStart(SlotContext context)
    {
        var lineStart = skeleton.LineStart(place.Start);
        var markers = Math.Min(LineBefore.Length, Math.Max(skeleton.Start(Leaf) - lineStart, context.Prefix.Length));
        return markers == LineBefore.Length ? null
            : (markers, context with { IsStartExposed = true, Frame = new Frame(skeleton, hole, place, isBlock: false, dropped: LineBefore.Length - markers) });
    }

    private SlotContext WithDelimiter(SlotContext context, int start) => source[start] is '`' or '~'
        ? context with { Delimiter = source[start], DelimiterLength = source.AsSpan(start).IndexOfAnyExcept(source[start]) }
        : context;

    private SlotContext InCodeBlock(SlotContext context, bool indentsValues)
    {
        var margin = context.DelimiterLength > 0 ? skeleton.PrefixAt(skeleton.Start(around[0])) : context.Prefix + "    ";
        var indent = indentsValues && string.IsNullOrWhiteSpace(LineBefore) && LineBefore.Length > margin.Length ? LineBefore[margin.Length..] : "";
        return context with { Prefix = margin + indent, Indent = indent };
    }

    private bool IsIsolated()
    {
        var before = source.AsSpan(0, place.Start);
        var after = source.AsSpan(place.End);
        return (before.IsEmpty || before.EndsWith("\n\n")) && (after.IsWhiteSpace() || (after.StartsWith("\n\n") && after.TrimStart('\n')[0] is not (' ' or '\t')));
    }
}
