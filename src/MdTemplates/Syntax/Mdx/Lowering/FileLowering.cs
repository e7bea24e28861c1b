using MdTemplates.Messages;
using MdTemplates.Syntax.Composition;
using MdTemplates.Syntax.Mdx.Evaluation;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Lowering;

/// <summary>Lowers one use of a whole file: as the page, as its layout, or as a partial.</summary>
internal sealed class FileLowering
{
    private readonly MdxFile file;
    private readonly MdxSource source;
    private readonly IComponentExpander expander;
    private readonly ContentLowering content;
    private readonly Names names;

    /// <param name="file">The file.</param>
    /// <param name="expander">Expands the components that are no partials.</param>
    /// <param name="props">What the file is given; null for the template itself.</param>
    public FileLowering(MdxFile file, IComponentExpander expander, Local? props)
    {
        (this.file, source, this.expander) = (file, file.Source, expander);
        content = new ContentLowering(source, expander);
        names = props is null ? Names.None : props.Members!.Aggregate(Names.None, (all, prop) => all.With(prop.Key, prop.Value)).With("props", props);
        foreach (var (name, value) in source.Module.Constants)
        {
            names = names.With(name, Constant(value));
        }
    }

    public Names Names => names;

    public ContentLowering Content => content;

    private Surroundings Document => Surroundings.Document with { Names = names };

    /// <summary>The nodes of a partial that <paramref name="user"/> shows at <paramref name="span"/>.</summary>
    public static IReadOnlyList<Node> Partial(
        SourceFile partial, MdxSource user, IComponentExpander expander, Local props, Surroundings around, SourceSpan span) =>
        Use(partial, user, expander, props, span, lowering =>
        {
            if (!props.Members!.Values.Any(prop => prop.Argument is { IsMarkup: true }) && WalkLowering.Of(lowering.file) is { } walk)
            {
                return walk.Lower(props.Members, expander, around, span);
            }

            if (lowering.file.FrontMatter.Count > 0)
            {
                user.Diagnostics.Add(CompositionMessages.FrontMatter(partial.Path!, span));
            }

            var body = MdxFile.AsBlock(lowering.file.Body());
            return lowering.OwnLayout() is var (layout, place)
                ? Partial(layout, lowering.source, expander, lowering.AsChildren(body), around, place)
                : lowering.content.Lower(body, around with { Names = lowering.names });
        });

    /// <summary>The whole document, inside its layout. The options' layout serves a template that names none.</summary>
    public IReadOnlyList<Node> Page(bool hasFrontMatter = false)
    {
        if (hasFrontMatter && file.FrontMatter.Count > 0)
        {
            source.Diagnostics.Add(CompositionMessages.FrontMatter(source.File.Path!, source.Span(0, 0)));
        }

        if ((source.Module.Layout is null ? DefaultLayout() : OwnLayout()) is not var (layout, span))
        {
            return content.Lower(new MarkupTerm([.. file.FrontMatter, .. file.Body()], MarkupKind.Inline), Document);
        }

        var head = content.Lower(new MarkupTerm(file.FrontMatter, MarkupKind.Inline), Document);
        var page = Use(layout, source, expander, AsChildren(MdxFile.AsBlock(file.Body())), span, outer => outer.Page(hasFrontMatter || head.Count > 0));
        return NodeLists.Merge(head.Count == 0 ? page : [.. head, new TextNode("\n", span), .. page]);
    }

    public List<Section> Sections() => [.. Enumerable.Range(0, file.Parts.Count).Where(index => file.Parts[index] is SectionTerm).Select(index =>
    {
        var marker = (SectionTerm)file.Parts[index];
        var body = MdxFile.AsBlock(file.Parts.Skip(index + 1).TakeWhile(part => part is not SectionTerm));
        var span = source.Span(marker);
        var nodes = NodeLists.Merge([.. content.Lower(body, Document), new TextNode("\n", span)]);
        return new Section(marker.Name, LoopHeaders.Lift(LineFolding.Fold(nodes)), span);
    })];

    private static IReadOnlyList<Node> Use(
        SourceFile used, MdxSource user, IComponentExpander expander, Local props, SourceSpan span, Func<FileLowering, IReadOnlyList<Node>> lower) =>
        user.Composer.Expand(used.Text.Length, span, () =>
        {
            if (user.Composer.Unrolling.Use(used, span) is not { } placed)
            {
                return [user.Composer.Unrolling.Stop(used, span)];
            }

            var faults = user.Diagnostics.Count;
            var given = props.Members!.Values.Select(prop =>
                new ComputedExpression(scope => JsProvenance.During(scope, frame => JsValue.AsNode(prop.Read(frame)))));
            var uses = new UseChain(used.Path, [.. given], user.Uses);
            var nodes = lower(new FileLowering(MdxFile.Parse(new MdxSource(placed, user.Composer, user.Diagnostics) { Uses = uses }), expander, props));
            if (props.Members![Wrapper.Children].Argument is { IsMarkup: true, IsShown: false } && user.Diagnostics.Count == faults)
            {
                user.Diagnostics.Add(CompositionMessages.ChildrenUnused(used.Path!, span));
            }

            return uses.Guard(nodes, user.Composer, span);
        });

    // The template's own constants depend on the data alone.
    private static Func<Frame, object?> Once(Func<Frame, object?> compute) => frame =>
    {
        var (known, provenance) = (JsProvenance.Of(frame.Scope).Constants, frame.Scope.Provenance);
        if (!known.TryGetValue(compute, out var value))
        {
            var mark = provenance.Mark;
            known[compute] = value = compute(frame);
            provenance.Derive(value, mark);
        }

        provenance.Read(value);
        return value;
    };

    /// <summary>A layout's props are the data, and the content.</summary>
    private Local AsChildren(MarkupTerm body) =>
        Names.None["props"] with { Members = new Dictionary<string, Local> { [Wrapper.Children] = Argument.Bind(body, names, content) } };

    private (SourceFile File, SourceSpan Span)? DefaultLayout() =>
        source.File.Path is null && source.Composer.Options.Layout is { } path && source.Composer.Open(path, source.File, SourceSpan.Top, source.Diagnostics) is { } layout
            ? (layout, SourceSpan.Top)
            : null;

    private (SourceFile File, SourceSpan Span)? OwnLayout()
    {
        if (source.Module.Layout is not var (name, span))
        {
            return null;
        }

        if (!source.Module.Imports.TryGetValue(name, out var layout))
        {
            source.Diagnostics.Add(SyntaxMessages.LayoutNotImported(name, span));
        }

        return layout is null ? null : (layout, span);
    }

    private Local Constant(Term term)
    {
        var faults = source.Diagnostics.Count;
        var compute = content.Evaluator.Compile(term, names);
        if (!names.IsConstant(term) || source.Diagnostics.Count > faults)
        {
            return names.Resolve(term) ?? new Local(source.File.Path is null ? Once(compute) : compute)
            {
                Selects = content.Places.Selects(term, names),
                Locate = content.Evaluator.Locator.Compile(term, names),
                Definition = (term, names),
            };
        }

        // Its size and depth count, since each constant can double or wrap the one before.
        var json = content.Evaluator.Compile(term, names, result => JsValue.ToJson(Limits.Bounded(result)))(new Scope(data: null));
        var value = source.Composer.Expand(json?.ToJsonString().Length ?? 0, source.Span(term), () => JsValue.From(json));
        return new Local(_ => value) { IsConstant = true };
    }
}
