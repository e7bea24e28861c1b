using MdTemplates.Syntax.Mdx.Evaluation;
using MdTemplates.Syntax.Mdx.Terms;

namespace MdTemplates.Syntax.Mdx.Lowering;

/// <summary>What a partial is given under one name. It is lowered afresh for each use, as if it were written there but with its own file's names.</summary>
internal sealed class Argument(Term term, Names names, ContentLowering owner)
{
    /// <summary>It holds a fragment or a component, and so has no value to compute with.</summary>
    public bool IsMarkup { get; } = HoldsMarkup(term, names);

    public bool IsShown { get; private set; }

    public static Local Bind(Term term, Names names, ContentLowering owner)
    {
        if (names.Resolve(term) is { } named)
        {
            return named;
        }

        var argument = new Argument(term, names, owner);
        return argument.IsMarkup
            ? new Local(_ => Undefined.Value) { Argument = argument }
            : new Local(owner.Evaluator.Compile(term, names))
            {
                Argument = argument,
                IsConstant = names.IsConstant(term),
                Selects = owner.Places.Selects(term, names),
                Locate = owner.Evaluator.Locator.Compile(term, names),
            };
    }

    public IReadOnlyList<Node> Content(Surroundings around)
    {
        IsShown = true;
        return Expand(() => owner.Lower(term, around with { Names = names }));
    }

    public Test Test() => Expand(() => owner.Tests.Lower(term, names));

    public Selection? Items(Variable item) => Expand(() => owner.Tests.Selections.Narrow(term, item, names));

    private static bool HoldsMarkup(Term term, Names names) =>
        term is ComponentTerm or MarkupTerm { Kind: not MarkupKind.Literal } || names.Resolve(term)?.Argument?.IsMarkup == true || term.Children.Any(child => HoldsMarkup(child, names));

    private T Expand<T>(Func<T> lower) => owner.Source.Composer.Expand(term.End - term.Start, owner.Source.Span(term), lower);
}
