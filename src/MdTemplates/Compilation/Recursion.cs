using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using MdTemplates.Syntax;
using MdTemplates.Syntax.Composition;

namespace MdTemplates.Compilation;

/// <summary>
/// A template whose partial nests inside itself, as lists do. Markdown tells the levels apart, so each has nodes of its own,
/// and the template is compiled once for each shape of data.
/// </summary>
/// <typeparam name="T">What is kept of each compiled template.</typeparam>
internal sealed class Recursion<T>(string text, TemplateOptions options, IReadOnlyDictionary<string, string> files, Func<CompiledTemplate, T> keep)
    : ITemplateLoader
{
    // Data chooses the shapes, so it must not decide how much is kept.
    private const int MostKept = 256;

    private readonly ConcurrentDictionary<string, TemplateTree> trials = [];
    private readonly ConcurrentDictionary<string, T> shapes = [];

    /// <summary>The section that is meant, if not the whole template.</summary>
    private string? Section { get; init; }

    private TemplateOptions Options => options with { Loader = this };

    public Recursion<T> OfSection(string name) => new(text, options, files, keep) { Section = name };

    public T For(JsonNode? data)
    {
        HashSet<string> reached = [];
        while (true)
        {
            var key = string.Join(' ', reached.Order(StringComparer.Ordinal));
            var trial = Kept(trials, key, () => TemplateParser.Lower(text, Options, new Unrolling(reached, hasSpares: false)).Tree);
            var scope = new Scope(data) { Stops = [], Budget = new RenderBudget(options.Limits) };
            new ChildrenText((Section is null ? trial : trial.SectionNamed(Section)).Nodes, trial.Dialect).Evaluate(scope);
            if (scope.Stops.Count == 0)
            {
                return Kept(shapes, key, () => keep(Compile(reached)));
            }

            reached.UnionWith(scope.Stops);
        }
    }

    string ITemplateLoader.Read(string path) => files[path];

    private static TValue Kept<TValue>(ConcurrentDictionary<string, TValue> kept, string key, Func<TValue> make)
    {
        if (kept.Count >= MostKept)
        {
            kept.Clear();
        }

        return kept.GetOrAdd(key, _ => make());
    }

    private CompiledTemplate Compile(HashSet<string> reached)
    {
        var whole = TemplateParser.Parse(text, Options, new Unrolling(reached, hasSpares: true)).Template;
        return Section is null ? whole : TemplateParser.Section(whole, Section);
    }
}
