using System.Collections.Immutable;
using MdTemplates.Documents;
using MdTemplates.Syntax;

namespace MdTemplates.Compilation;

/// <summary>Makes a template's skeletons, one for each choice of branches that is asked for.</summary>
internal sealed class Skeletons
{
    // Conditions that reshape the same block multiply its variants; this bounds the time that takes.
    private const int MostVariants = 20_000;

    private int count;

    public Skeletons(IReadOnlyList<Node> nodes)
    {
        Nodes = nodes;
        Flavor = nodes is [TextNode first, ..] && first.Text.StartsWith("---\n", StringComparison.Ordinal) ? Flavor.FrontMatter : Flavor.None;
        Base = Make(ImmutableDictionary<ConditionNode, int>.Empty);
        Flavor = Base.Document.Tokens.StartsWith(Token.FrontMatter) ? Flavor.FrontMatter : Flavor.None;
        if (Base.VariesDefinitions)
        {
            Flavor |= Flavor.DefinitionsAsText;
            Base = Make(Base.Choices);
        }
    }

    public IReadOnlyList<Node> Nodes { get; }

    public Flavor Flavor { get; }

    public Skeleton Base { get; }

    public Skeleton With(Skeleton skeleton, ConditionNode condition, int branch)
    {
        if (skeleton.BranchOf(condition) == branch)
        {
            return skeleton;
        }

        if (skeleton.Variants.TryGetValue((condition, branch), out var known))
        {
            return known;
        }

        if (++count > MostVariants)
        {
            throw new TemplateException(TemplateMessages.TooManyVariants(condition.Span));
        }

        return skeleton.Variants[(condition, branch)] = Make(skeleton.Choices.SetItem(condition, branch));
    }

    private Skeleton Make(ImmutableDictionary<ConditionNode, int> choices) => new(Nodes, choices, Flavor);
}
