using System.Text.Json.Nodes;
using MdTemplates.Messages;
using MdTemplates.Syntax.Composition;
using MdTemplates.Syntax.Mdx.Evaluation;
using MdTemplates.Syntax.Mdx.Terms;
using Props = System.Collections.Generic.Dictionary<string, MdTemplates.Syntax.Mdx.Evaluation.Located>;

namespace MdTemplates.Syntax.Mdx.Lowering;

/// <summary>
/// A partial that ends in uses of itself, at the margin, writes one use after another. It is lowered once, as a loop over a walk of the data,
/// however deep that is.
/// </summary>
internal sealed class WalkLowering
{
    private readonly MdxFile file;
    private readonly MdxSource source;
    private readonly List<Term> own;
    private readonly List<Term> uses;
    private readonly string separator;

    private WalkLowering(MdxFile file, List<Term> own, List<Term> uses, string separator) =>
        (this.file, source, this.own, this.uses, this.separator) = (file, file.Source, own, uses, separator);

    private delegate void Step(Frame frame, List<Props> found);

    /// <summary>Null for a partial of any other form.</summary>
    public static WalkLowering? Of(MdxFile file)
    {
        var parts = MdxFile.AsBlock(file.Body()).Parts.ToList();
        var first = parts.FindIndex(part => UsesIn(part, file.Source).Any());
        if (first < 1 || parts[first - 1] is not TextTerm { Text: [.., '\n'] text } last || file.FrontMatter.Count > 0 || file.Source.Module.Layout is not null
            || !parts.Skip(first).All(part => IsOnlyUses(part, file.Source)))
        {
            return null;
        }

        var kept = text.TrimEnd();
        var separator = LineText.HoldsBlankLine(text[kept.Length..]) ? "\n\n" : "\n";
        List<Term> own = [.. parts[..(first - 1)], .. kept.Length == 0 ? [] : new[] { last with { Text = kept } }];
        return new WalkLowering(file, own, parts[first..], separator);
    }

    /// <param name="given">The props of the first use.</param>
    /// <param name="expander">Expands the components that are no partials.</param>
    /// <param name="around">Where the first use stands.</param>
    /// <param name="span">Its place.</param>
    public IReadOnlyList<Node> Lower(IReadOnlyDictionary<string, Local> given, IComponentExpander expander, Surroundings around, SourceSpan span)
    {
        // A use is entered twice: by the walk, to find those inside it, and by the loop, to write it.
        var (use, walked) = (new Variable("use"), new Variable("walk"));
        Step next = null!;
        var body = new MarkupTerm(own, MarkupKind.Block);
        Func<Scope, List<Props>> walk = null!;
        var all = PathExpression.Lookup(source.File.Path!, scope =>
            walk(scope) is var found ? new(new JsonArray(new JsonNode?[found.Count]), null) { State = found } : null);
        Props Current(Frame frame) => frame.Scope.Of(walked) is { Parent: not null } entered
            ? (Props)entered.State!
            : ((List<Props>)frame.Scope.Of(all.Root).Finding!.State!)[frame.Scope.Of(use).Index];

        var names = given.Keys.Concat(uses.SelectMany(term => UsesIn(term, source)).SelectMany(tag => tag.Attributes).Select(each => each.Name)).Distinct();
        var props = names.ToDictionary(name => name, name => name == Wrapper.Children ? Local.Absent : Prop(name, Current));
        var lowering = new FileLowering(file, expander, Local.Props(props));
        next = Compile(new MarkupTerm(uses, MarkupKind.Block), lowering.Names, lowering.Content.Evaluator);
        walk = lowering.Content.Evaluator.InScope(body, frame =>
            Walk(given.ToDictionary(prop => prop.Key, prop => prop.Value.Find(frame)), next, walked, frame, span));

        var guard = own is [BinaryTerm { Operator: "&&" } only] ? only : null;
        var items = new ItemSource(all, use) { Filter = guard is null ? null : lowering.Content.Tests.Lower(guard.Left, lowering.Names) };
        var nodes = lowering.Content.Lower(guard?.Right ?? body, around.AtMargin with { Names = lowering.Names });
        return NodeLists.Indent([new LoopNode(items, nodes, new TextNode(separator, span), span)], around.Prefix);
    }

    private static Local Prop(string name, Func<Frame, Props> current)
    {
        Located Locate(Frame frame)
        {
            var found = current(frame).GetValueOrDefault(name, new Located(Undefined.Value, null));
            frame.Scope.Provenance.Read(found.Value);
            return found;
        }

        return new Local(frame => Locate(frame).Value) { Selects = true, Locate = Locate };
    }

    private static bool IsSelf(Term term, MdxSource source) =>
        term is ComponentTerm tag && source.Module.Imports.GetValueOrDefault(tag.Name)?.Path == source.File.Path;

    private static IEnumerable<ComponentTerm> UsesIn(Term term, MdxSource source) =>
        term.Children.SelectMany(child => UsesIn(child, source)).Concat(IsSelf(term, source) ? [(ComponentTerm)term] : []);

    private static bool IsOnlyUses(Term term, MdxSource source) => term switch
    {
        ComponentTerm tag => IsSelf(tag, source) && tag.Content is null && !tag.Children.Any(HasMarkup),
        TextTerm text => text.Text.AsSpan().TrimStart(' ') is [] or [.., '\n'] && string.IsNullOrWhiteSpace(text.Text),
        MarkupTerm { Kind: not MarkupKind.Literal } markup => markup.Parts.All(part => IsOnlyUses(part, source)),
        BinaryTerm { Operator: "&&" } guard => IsOnlyUses(guard.Right, source),
        ConditionalTerm choice => IsOnlyUses(choice.Then, source) && IsOnlyUses(choice.Else, source),
        CallTerm { Method: "map", Arguments: [ArrowTerm function] } => IsOnlyUses(function.Body, source),
        _ => ContentLowering.IsNothing(term),
    };

    private static bool HasMarkup(Term term) => term is ComponentTerm or MarkupTerm { Kind: not MarkupKind.Literal } || term.Children.Any(HasMarkup);

    private Step Compile(Term term, Names names, Evaluator evaluator)
    {
        Step Choose(Term test, Step then, Step otherwise)
        {
            var holds = evaluator.Compile(test, names);
            return (frame, found) => (JsValue.IsTruthy(holds(frame)) ? then : otherwise)(frame, found);
        }

        switch (term)
        {
            case ComponentTerm tag:
                var props = tag.Attributes.Select(each => (each.Name, Find: evaluator.Locator.Compile(each.Value, names))).ToList();
                return (frame, found) => found.Add(props.ToDictionary(prop => prop.Name, prop => prop.Find(frame)));
            case BinaryTerm guard:
                return Choose(guard.Left, Compile(guard.Right, names, evaluator), (_, _) => { });
            case ConditionalTerm choice:
                return Choose(choice.Test, Compile(choice.Then, names, evaluator), Compile(choice.Else, names, evaluator));
            case CallTerm { Receiver: { } list, Arguments: [ArrowTerm function] }:
                var items = evaluator.Compile(list, names);
                var each = Compile(function.Body, names.With(function, index => new Local(frame => frame.ArgumentsOf(function).At(index)), source), evaluator);
                return (frame, found) =>
                {
                    var all = items(frame) as IReadOnlyList<object?> ?? [];
                    for (var index = 0; index < all.Count; index++)
                    {
                        each(frame.Enter(function, [all[index], (double)index, all]), found);
                    }
                };
            default:
                var parts = term.Children.Select(part => Compile(part, names, evaluator)).ToList();
                return (frame, found) => parts.ForEach(part => part(frame, found));
        }
    }

    private List<Props> Walk(Props first, Step next, Variable walked, Frame frame, SourceSpan span)
    {
        var (scope, deepest) = (frame.Scope, source.Composer.Options.Limits.MaxDataDepth);
        List<Props> all = [];
        List<HashSet<JsonNode>> outer = [];
        var pending = new Stack<(Props Props, int Depth)>([(first, 0)]);
        while (pending.TryPop(out var use))
        {
            scope.Root.Budget?.Spend(1);
            outer.RemoveRange(use.Depth, outer.Count - use.Depth);
            var subjects =
                UseChain.SubjectsOf(use.Props.Values.Select(prop => prop.Value is DataList list ? list.Items : prop.Value as JsonNode), scope.Provenance);
            if (UseChain.IsCircle(subjects, outer, scope.Provenance))
            {
                continue;
            }

            outer.Add(use.Depth < deepest ? subjects : throw new TemplateException(CompositionMessages.TooDeep(deepest, span)));
            all.Add(use.Props);
            var entered = scope.With(walked, null, 0, null);
            entered.State = use.Props;
            List<Props> inner = [];
            next(new Frame(entered), inner);
            inner.Reverse();
            inner.ForEach(props => pending.Push((props, use.Depth + 1)));
        }

        return all;
    }
}
