using MdTemplates.Messages;

namespace MdTemplates.Syntax.Composition;

/// <summary>
/// Says how far a partial that uses itself is written out: as far as some data goes, and a little further for the items that a page adds.
/// Beyond that stands a stop, which tells a trial render that the data goes on.
/// </summary>
/// <param name="reached">The uses that the data reaches.</param>
/// <param name="hasSpares">False for a trial.</param>
internal sealed class Unrolling(IReadOnlySet<string> reached, bool hasSpares)
{
    /// <summary>Each reached use has one spare level, and the whole template this many deeper ones.</summary>
    private const int MostDeepSpares = 4;

    private readonly Dictionary<Node, Diagnostic> stops = [];
    private int deepSpares;

    public bool HasStops => stops.Count > 0;

    public static Unrolling WithoutData() => new(new HashSet<string>(), hasSpares: true);

    /// <summary>The file as it is used at one place; null where a stop must stand instead.</summary>
    public SourceFile? Use(SourceFile file, SourceSpan span)
    {
        var used = file with { Use = NameOf(file, span), SpareLevels = file.User!.SpareLevels, Cycle = CycleOf(file, span) };
        if (!file.IsRecursive || reached.Contains(used.Use))
        {
            return used;
        }

        return hasSpares && (used.SpareLevels == 0 || deepSpares++ < MostDeepSpares) ? used with { SpareLevels = used.SpareLevels + 1 } : null;
    }

    public Node Stop(SourceFile file, SourceSpan span)
    {
        var use = NameOf(file, span);
        string Reach(Scope scope)
        {
            scope.Root.Stops?.Add(use);
            return "";
        }

        var stop = new ComputedNode(file.Path!, Reach, span) { Kind = ComputedKind.Effect };
        stops[stop] = CycleOf(file, span)!;
        return stop;
    }

    /// <summary>A stop that stands under no loop and no condition is reached by any data.</summary>
    public IEnumerable<Diagnostic> Endless(IEnumerable<Node> nodes) => nodes.Where(stops.ContainsKey).Select(node => stops[node]).Take(1);

    private static Diagnostic? CycleOf(SourceFile file, SourceSpan span) =>
        file.User!.Cycle ?? (file.IsRecursive ? CompositionMessages.Cycle(file.Chain, span) : null);

    private static string NameOf(SourceFile file, SourceSpan span) => $"{file.User!.Use}/{span.Start}";
}
