using System.Text.Json.Nodes;
using MdTemplates.Syntax.Functions;

namespace MdTemplates.Syntax.Composition;

/// <summary>The uses of partials around a place, innermost first, with what each is given.</summary>
internal sealed record UseChain(string? Path, IReadOnlyList<Expression> Arguments, UseChain? Outer)
{
    /// <summary>The lists and objects of the data among a use's arguments. With the same ones again, a <c>$ref</c> has led in a circle.</summary>
    public static HashSet<JsonNode> SubjectsOf(IEnumerable<JsonNode?> arguments, Provenance provenance) =>
        [.. arguments.Where(argument => argument is JsonObject or JsonArray).Select(provenance.InData).OfType<JsonNode>()];

    public static bool IsCircle(HashSet<JsonNode> subjects, IEnumerable<HashSet<JsonNode>> outer, Provenance provenance) =>
        provenance.HasFollowedReference && subjects.Count > 0 && outer.Any(subjects.SetEquals);

    /// <summary>The nodes of this use, left out where it would repeat one that it is inside.</summary>
    public IReadOnlyList<Node> Guard(IReadOnlyList<Node> nodes, Composer composer, SourceSpan span)
    {
        List<UseChain> earlier = [];
        for (var use = Outer; use is not null; use = use.Outer)
        {
            earlier.AddRange(use.Path == Path ? [use] : []);
        }

        bool IsNew(Scope scope) => !IsCircle(Subjects(scope), earlier.Select(use => use.Subjects(scope)), scope.Provenance);
        return earlier.Count == 0 || !composer.MayResolve
            ? nodes
            : [new ConditionNode([new Branch(new ComputedTest(DataFunctions.Resolve, IsNew), nodes), new Branch(null, [])], span)];
    }

    private HashSet<JsonNode> Subjects(Scope scope) => SubjectsOf(Arguments.Select(argument => argument.Evaluate(scope)), scope.Provenance);
}
