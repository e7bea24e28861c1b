namespace MdTemplates.Conventions.Objects;

/// <summary>Writes the template that shows data of one shape. <see cref="PageReader"/> knows the same conventions from the page's side.</summary>
internal sealed class TemplateWriter(MarkdownSerializerOptions options)
{
    public const string Name = "name";
    public const string Title = "title";
    public const string Plural = "plural";
    public const string Description = "description";

    // Inside a list item there are no headings.
    private const int InList = 7;

    /// <summary>The folded labels of the template's own headings.</summary>
    private readonly HashSet<string> sectionNames = [];

    /// <summary>Set when the page will be read with this template, which then tells a text's headings from its own.</summary>
    private HashSet<string>? KnownSections { get; init; }

    /// <summary>The template of a page that can be read with no template.</summary>
    public static string Write(Shape shape, MarkdownSerializerOptions options) => new TemplateWriter(options).Whole(shape);

    /// <summary>A template to keep. It quotes a text only where it must, since a section typed below a quote is no part of it.</summary>
    public static string WriteToKeep(Shape shape, MarkdownSerializerOptions options)
    {
        var draft = new TemplateWriter(options);
        draft.Whole(shape);
        return new TemplateWriter(options) { KnownSections = draft.sectionNames }.Whole(shape);
    }

    private static string Slot(Shape shape, Position at) => shape.HasNull ? $"{{{at.Expression} ?? '{Mdx.Null}'}}" : at.Slot;

    private static string Guarded(Shape shape, Position at, string body) => shape.IsOptional ? Mdx.IfPresent(at.Expression, body) : body;

    private string Whole(Shape shape)
    {
        var root = Position.Root(shape.Type, [.. shape.Members?.Select(member => member.Key) ?? []]);
        return (shape.Members is null ? Value(shape, root, 2) : Page(shape, root)) + "\n";
    }

    private string Page(Shape shape, Position root)
    {
        var key = root.LayoutIn(options).TitleKey ?? Name;
        var hasBrackets = shape[key]?.Texts.Any(text => text.AsSpan().ContainsAny('(', ')')) == true;
        if (root.HasFreeKeys || shape[key] is not { CanBeTitle: true } || (hasBrackets && shape[Plural] is not null))
        {
            return Members(shape, root, 2, []);
        }

        var title = Mdx.Heading(1, root.Member(key).Slot);
        return key == Name && shape[Plural] is { CanBeTitle: true } plural && !plural.Texts.Any(text => text.AsSpan().ContainsAny('(', ')'))
            ? Mdx.Blocks([$"{title} ({root.Member(Plural).Slot})", Members(shape, root, 2, [key, Plural])])
            : Mdx.Blocks([title, Members(shape, root, 2, [key])]);
    }

    /// <summary>The blocks for a value, whose own headings are of the given level.</summary>
    private string Value(Shape shape, Position at, int level) => shape switch
    {
        { Members: not null } => Members(shape, at, level, []),
        { Items: { } items } => string.Join('\n', items.Select((item, index) => Mdx.Item($"{index + 1}.", Value(item, at.At(index), InList)))),
        { Element: { } item } => List(item, at, level),
        _ => NeedsQuote(shape, at, level) ? $"> {Slot(shape, at)}" : Slot(shape, at),
    };

    // In a quote, a text's headings cannot pass for the page's: for one of its sections or, in a loop, for the next item.
    private bool NeedsQuote(Shape text, Position at, int level) => KnownSections is null || level >= InList
        ? text.HasHeadings
        : text.Headings.Any(heading => KnownSections.Contains(Labels.Folded(heading.Text)) || (at.IsInLoop && heading.Level < level));

    private string List(Shape item, Position at, int level)
    {
        var (each, layout) = (at.Each(), at.LayoutIn(options));
        if (Columns(item, each, layout) is { Count: > 0 } columns)
        {
            var row = Mdx.Row(columns.Select(column => item[column.Key] is { } cell ? Slot(cell, column.At) : column.At.Slot));
            return Mdx.Table([.. columns.Select(column => column.Label)], Mdx.Loop(at.Expression, each.Expression, row));
        }

        var key = layout.TitleKey ?? (item[Name] is null ? Title : Name);
        var body = level <= options.MaxHeadingDepth && !each.HasFreeKeys && item[key] is { CanBeTitle: true }
            ? Mdx.Blocks([Mdx.Heading(level, each.Member(key).Slot), Members(item, each, level + 1, [key])])
            : Mdx.Item(item.IsScalar ? "-" : "1.", Value(item, each, InList));
        return Mdx.Loop(at.Expression, each.Expression, body);
    }

    private List<(string Key, string Label, Position At)> Columns(Shape item, Position each, MemberLayout layout)
    {
        var keys = layout.Columns?.Distinct().ToList() ?? item.Members?.Select(member => member.Key).ToList() ?? [];
        var isAsked = layout.Style == LayoutStyle.Table || layout.Columns is not null;
        var isFlat = item.Members is not null && keys.TrueForAll(key => item[key] is null or { IsScalar: true });
        var suits = keys.Count <= options.MaxTableColumns && !each.HasFreeKeys && !keys.Exists(key => item[key] is { IsMultiline: true });
        return isFlat && layout.Style != LayoutStyle.Sections && (isAsked || suits) ? Labelled(keys, each, []) : [];
    }

    private string Members(Shape shape, Position at, int level, string[] shown)
    {
        var shapes = shape.Members!.ToDictionary(member => member.Key, member => member.Shape);
        var members = Labelled([.. shapes.Keys], at, shown);
        var isFlat = members.TrueForAll(member => Pair(shapes[member.Key], member.Label, member.At) is not null);
        if (level >= InList + (isFlat && shown.Length > 0 ? 1 : 0) || (level > options.MaxHeadingDepth && !isFlat))
        {
            return string.Join('\n', members.Select(member => Bullet(shapes[member.Key], member.Label, member.At)));
        }

        List<string> description = [], pairs = [], sections = [];
        foreach (var (key, label, place) in members)
        {
            var value = shapes[key];
            var isDescription = key == Description && !at.HasFreeKeys && place.LayoutIn(options).Label is null && value.CanBeDescription;
            if (isDescription && (shown.Length > 0 || members.Exists(other => other.Key != key && !shapes[other.Key].IsOptional)))
            {
                description.Add(place.Slot);
            }
            else if (Pair(value, label, place) is { } pair)
            {
                pairs.Add(Guarded(value, place, pair));
            }
            else
            {
                sectionNames.Add(Labels.Folded(label));
                sections.Add(Guarded(value, place, Mdx.Blocks([Mdx.Heading(level, label), Value(value, place, level + 1)])));
            }
        }

        return Mdx.Blocks([.. description, .. pairs, .. sections]);
    }

    private string Bullet(Shape shape, string label, Position at) =>
        Guarded(shape, at, Mdx.Item("-", Pair(shape, label, at) ?? Mdx.Blocks([$"**{label}:**", Value(shape, at, InList)])));

    private string? Pair(Shape shape, string label, Position at) => shape switch
    {
        { IsShort: true } => $"**{label}:** {Slot(shape, at)}",
        { Element.IsShort: true } when at.LayoutIn(options).Style == LayoutStyle.Inline => $"**{label}:** {{{at.Expression}.join(', ')}}",
        _ => null,
    };

    private List<(string Key, string Label, Position At)> Labelled(List<string> keys, Position owner, string[] shown)
    {
        var alike = keys.Union(owner.Type?.Members ?? []).ToLookup(Labels.Folded);
        List<(string, string, Position)> members = [];
        foreach (var key in keys.Except(shown))
        {
            var at = owner.Member(key);
            var label = at.LayoutIn(options).Label is { } own && !string.IsNullOrWhiteSpace(own)
                ? Labels.Escaped(own)
                : Labels.Of(key, inWords: options.NormalizeKeys && !owner.HasFreeKeys, hasTwin: alike[Labels.Folded(key)].Count() > 1);
            members.Add((key, Mdx.Fixed(label), at));
        }

        return members;
    }
}
