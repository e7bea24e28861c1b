using System.Text.Json.Nodes;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Text;

namespace MdTemplates.Checking;

/// <summary>Finds the paths of a template that its sample lacks, and the keys that were probably meant.</summary>
internal sealed class PathSpelling(SlotCatalog catalog)
{
    private readonly List<Diagnostic> found = [];
    private HashSet<string?> used = [];

    public IEnumerable<Diagnostic> Check(IReadOnlyList<Node> nodes, JsonNode sample)
    {
        used = [.. Node.Flatten(nodes).SelectMany(catalog.ReadBy).SelectMany(path => path.Steps).Select(step => step.Name)];
        Walk(nodes, [new Scope(sample)], isOptional: false);
        return found.DistinctBy(diagnostic => diagnostic.Path);
    }

    private void Walk(IEnumerable<Node> nodes, List<Scope> scopes, bool isOptional)
    {
        foreach (var node in nodes)
        {
            foreach (var path in Inputs.Named(node))
            {
                Look(path, node, scopes, isOptional || node is SlotNode { Default: not null });
            }

            var inner = node is LoopNode loop ? [.. scopes.SelectMany((loop.Source with { Filter = null, Offset = 0, Limit = null }).Select)] : scopes;
            var tested = Inputs.TestsOf(node).Select(Inputs.SubjectOf).OfType<PathExpression>();
            foreach (var path in node is ComputedNode ? catalog.ReadBy(node) : tested)
            {
                Look(path, node, inner, isOptional: true);
            }

            Walk(node.Children, inner, isOptional || node is ConditionNode);
        }
    }

    private void Look(PathExpression path, Node node, List<Scope> scopes, bool isOptional)
    {
        Cancellation.Check();
        var lacking = scopes.FindAll(scope => !path.TryEvaluate(scope, out _));
        if (lacking.Count == 0 || catalog.PathOf(path) is not { } name)
        {
            return;
        }

        var stops = lacking.Select(scope => Stop(path, scope)).ToList();
        var isFault = !isOptional && lacking.Count == scopes.Count && stops.Exists(stop => stop.Parent is not null);
        var keys = stops.SelectMany(stop => (stop.Parent as JsonObject ?? []).Select(member => (Wanted: stop.Name, member.Key))).Distinct();

        // A key that the template also uses is a field of its own, unless the path is wrong anyway.
        var nearest = keys.Where(pair => isFault || !used.Contains(pair.Key))
            .GroupBy(pair => pair.Wanted, pair => pair.Key)
            .Select(group => NearMiss.Of(group.Key, group))
            .FirstOrDefault(key => key is not null);
        if (isFault || nearest is not null)
        {
            found.Add(CheckMessages.NotInSample(name, nearest, node.Span));
        }
    }

    // The last value that the path reaches, and the name that it lacks.
    private static (JsonNode? Parent, string Name) Stop(PathExpression path, Scope scope)
    {
        for (var length = path.Steps.Count - 1; length >= 0; length--)
        {
            if (new PathExpression(path.Root, [.. path.Steps.Take(length)]) { IsOfEntry = path.IsOfEntry }.TryEvaluate(scope, out var parent))
            {
                return (parent, path.Steps[length].Name ?? "");
            }
        }

        return (null, "");
    }
}
