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
        Flavor = (nodes.Count > 0 ? nodes[0] as TextNode : null)?.Text switch
        {
            ['-', '-', '-', '\n', ..] => Flavor.FrontMatter,
            ['+', '+', '+', '\n', ..] => Flavor.FrontMatter | Flavor.Toml,
            _ => Flavor.None,
        };
        Base = Make(ImmutableDictionary<ConditionNode, int>.Empty);
        Flavor = (HasFrontMatter(Base.Document) ? Flavor : Flavor.None) | Flavors.OfContainers(Base.Document.Source) | Flavors.OfEntries(Base.Document.Source);
        Base = Flavor == Base.Document.Flavor ? Base : Make(Base.Choices);
        if (Base.VariesDefinitions)
        {
            Flavor |= Flavor.DefinitionsAsText;
            Base = Make(Base.Choices);
        }
    }

    public IReadOnlyList<Node> Nodes { get; }

    public Flavor Flavor { get; }

    /// <summary>The leniencies that none of the skeletons made so far rules out.</summary>
    public Flavor Leniencies { get; private set; } = Flavor.Lenient;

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

    // TOML that has no values, or that cannot be read with a letter for each, is only text.
    private static bool HasFrontMatter(Document skeleton) => skeleton.Tokens.StartsWith(Token.FrontMatter)
        && (!skeleton.Flavor.HasFlag(Flavor.Toml) || (skeleton[1] == Token.Field && skeleton.Slice(skeleton.Node(0)).Contains(Skeleton.Placeholder[0])));

    private Skeleton Make(ImmutableDictionary<ConditionNode, int> choices)
    {
        var skeleton = new Skeleton(Nodes, choices, Flavor);
        Leniencies &= ~Flavors.RuledOutBy(skeleton.Document);
        return skeleton;
    }
}
