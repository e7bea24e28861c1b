using System.Text.RegularExpressions;
using MdTemplates.Data;
using MdTemplates.Syntax;

namespace MdTemplates.Checking;

/// <summary>The data that nodes and tests read. Computed code is opaque, so its paths are taken from its source.</summary>
internal sealed class Inputs(string template, TemplateTree tree)
{
    private static readonly Regex Quoted = new("""'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`(?:\$\{(?<code>[^}]*)\}|[^`])*`""");
    private static readonly Regex Chain = new(@"(?<![\w$.])(?<!(?<!\|)\|\s*)(?>[\p{L}_$][\w$]*(?:\??\.[\p{L}_$][\w$]*)*)(?<call>\s*\()?");
    private static readonly Regex Declaration = new(@"\((?<names>[^()]*)\)\s*=>|(?<names>[\w$]+)\s*=>|\b(?:const|for|capture|func)\s+(?<names>[\w$]+)|\b(?<names>\w+)\s*=(?![=>{""'])");
    private static readonly HashSet<string> Keywords = [.. "true false null undefined typeof new in if else end for while case when with empty capture func ret Math JSON Object Array Number String Date".Split(' ')];
    private static readonly HashSet<string> Libraries = [.. "string array math date object html regex timespan".Split(' ')];

    private readonly HashSet<string> locals =
        [.. tree.Functions, .. tree.Files.Values.Prepend(template).SelectMany(text => Declaration.Matches(text)).SelectMany(match => Regex.Matches(match.Groups["names"].Value, @"[\w$]+")).Select(name => name.Value)];

    public static IEnumerable<Test> Leaves(Test? test) => test switch
    {
        null => [],
        NotTest not => Leaves(not.Operand),
        BothTest both => Leaves(both.Left).Concat(Leaves(both.Right)),
        _ => [test],
    };

    public static IEnumerable<Test> TestsOf(Node node) => node switch
    {
        ConditionNode condition => condition.Branches.SelectMany(branch => Leaves(branch.Test)),
        LoopNode loop => Leaves(loop.Source.Filter),
        _ => [],
    };

    public static PathExpression? SubjectOf(Test test) => test switch
    {
        TruthyTest truthy => truthy.Subject,
        EqualsTest equals => equals.Subject,
        SameValueTest same => same.Subject,
        AnyItemsTest any => any.Source.Collection as PathExpression,
        _ => null,
    };

    /// <summary>The paths that the node names outright, apart from its tests.</summary>
    public static IEnumerable<PathExpression> Named(Node node) => node switch
    {
        SlotNode slot => [slot.Path],
        LoopNode { Source.Collection: PathExpression collection } => [collection],
        ComponentNode component => component.Attributes.Values.OfType<PathExpression>(),
        _ => [],
    };

    public static bool IsLookup(Node node) => Named(node).Any(path => path.IsLookup);

    public string SourceOf(Node node)
    {
        var text = node.Span.File is { } file ? tree.Files[file] : template;
        return node.Span.Start + node.Span.Length <= text.Length ? text.Substring(node.Span.Start, node.Span.Length) : "";
    }

    /// <param name="node">Any node.</param>
    /// <param name="variables">Those of the loops around it, outermost first.</param>
    public List<PathExpression> Of(Node node, IReadOnlyList<Variable> variables) => node switch
    {
        ComputedNode { Format.Input: { IsLookup: false } input } => [input],

        // A name in a partial's code may be an argument, which its spelling does not tell.
        ComputedNode { Span.File: not null } => [],
        ConditionNode { Span.File: not null } => [.. TestsOf(node).Select(SubjectOf).OfType<PathExpression>()],
        LoopNode { Span.File: not null, Source.Collection: not PathExpression } => [],
        ComputedNode computed => InCode(computed.Source, variables),
        ConditionNode => [.. TestsOf(node).SelectMany(test => test is ComputedTest code ? InCode(code.Source, variables) : SubjectOf(test) is { } subject ? [subject] : [])],
        LoopNode { Source.Collection: not PathExpression } => [.. InCode(SourceOf(node).Split('\n')[0].Split("=>")[0].Split("}}")[0], variables)],
        _ => [.. Named(node).SelectMany(path => !path.IsLookup ? [path] : node.Span.File is null ? InCode(path.Root!.Name, variables) : [])],
    };

    private List<PathExpression> InCode(string source, IReadOnlyList<Variable> variables)
    {
        var code = Quoted.Replace(source, text => $" {string.Join(" , ", text.Groups["code"].Captures.Select(capture => capture.Value))} ");
        List<PathExpression> paths = [];
        foreach (Match chain in Chain.Matches(code))
        {
            var names = chain.Value.TrimEnd('(').TrimEnd().Replace("?", "").Split('.').ToList();
            var isCall = chain.Groups["call"].Success;
            if (Keywords.Contains(names[0]) || (names.Count == 2 && !isCall && Libraries.Contains(names[0])))
            {
                continue;
            }

            if (isCall || names is [_, .., "length" or "size"])
            {
                names.RemoveAt(names.Count - 1);
            }

            var root = variables.LastOrDefault(variable => variable.Name == names.FirstOrDefault());
            if (root is not null || (names.Count > 0 && !locals.Contains(names[0])))
            {
                paths.Add(new PathExpression(root, [.. names.Skip(root is null ? 0 : 1).Select(name => new PathStep(name))]));
            }
        }

        return paths;
    }
}
