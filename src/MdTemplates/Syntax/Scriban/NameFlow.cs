using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>What a template does to names: which it sets, and which values flow into them. It errs towards "may".</summary>
internal sealed class NameFlow
{
    /// <summary>Stands for the arguments of every call, which any parameter may receive.</summary>
    private const string Arguments = "$";

    private readonly List<(string Name, ScriptNode? Value)> flows = [];
    private readonly HashSet<string> assigned = [];
    private readonly HashSet<string> changed = [];
    private readonly HashSet<string> receivers;
    private readonly HashSet<string> volatiles;
    private readonly HashSet<string> functions;
    private readonly HashSet<string> writers;
    private readonly HashSet<string> textWriters;

    public NameFlow(IReadOnlyList<ScriptPage> pages)
    {
        foreach (var node in pages.SelectMany(page => page.Walk()))
        {
            Note(node);
        }

        SpreadChanges();
        receivers = [.. flows.Select(flow => flow.Name)];
        volatiles = Spread(ScribanBuiltins.IsVolatile, throughConditions: true);
        functions = Spread(node => node is ScriptFunction);
        writers = Spread(node => node is ScriptExpressionStatement { CanOutput: true, Parent: not ScriptFunction } && IsInFunction(node));
        textWriters = Spread(node => node is ScriptRawStatement { Text.Length: > 0 } && IsInFunction(node));
        FunctionsSeeLoops = pages.SelectMany(page => page.Variables()).Any(variable => variable.Name == "for" && IsInFunction(variable));
        UsesThis = pages.SelectMany(page => page.Walk()).Any(node => node is ScriptThisExpression && node.Parent.MemberName() is null);
    }

    /// <summary>The template sets names that it does not spell out, as <c>import</c> does.</summary>
    public bool SetsAnyName { get; private set; }

    public bool FunctionsSeeLoops { get; }

    /// <summary>The template uses <c>this</c> as a whole, not just a named member of it.</summary>
    public bool UsesThis { get; }

    /// <summary>Whether every name still means what the data gives it.</summary>
    public bool SetsNothing => !SetsAnyName && assigned.Count == 0 && changed.Count == 0;

    public bool IsAssigned(string name) => assigned.Contains(name);

    /// <summary>Whether one assignment alone gives the name a value, of which nothing is changed.</summary>
    public bool IsAssignedOnce(string name) => !SetsAnyName && !changed.Contains(name) && flows.Count(flow => flow.Name == name) == 1;

    /// <summary>Whether a name outside a loop always means the data's member.</summary>
    public bool IsData(string name) => !SetsAnyName && !assigned.Contains(name) && !changed.Contains(name);

    public bool MayBeFunction(string name) => SetsAnyName || receivers.Contains(name);

    public bool IsVolatile(ScriptNode? node) => node.Walk().Any(ScribanBuiltins.IsVolatile) || Mentions(node, volatiles);

    /// <summary>Whether evaluating it may call a function that writes to the output.</summary>
    public bool MayWrite(ScriptNode? node) => Mentions(node, writers) || MayWriteText(node);

    /// <summary>Whether evaluating it may call a function that holds template text.</summary>
    public bool MayWriteText(ScriptNode? node) => Mentions(node, textWriters);

    /// <summary>Whether evaluating it twice, or not at all, goes unnoticed.</summary>
    public bool IsRepeatable(ScriptNode? node) =>
        !IsVolatile(node) && !Mentions(node, functions) && !node.Walk().Any(part => TargetOf(part) is not null);

    /// <summary>Whether its value is the same before and after any statement.</summary>
    public bool IsConstantInRender(ScriptNode? node) =>
        IsRepeatable(node) && node.Variables().All(variable => IsData(variable.Name)) && (SetsNothing || !node.Walk().Any(part => part is ScriptThisExpression));

    /// <summary>What the node assigns to, if it assigns.</summary>
    public static ScriptExpression? TargetOf(ScriptNode node) => node switch
    {
        ScriptAssignExpression assignment => assignment.Target.Unwrap(),
        ScriptIncrementDecrementExpression step => step.Right.Unwrap(),
        ScriptCaptureStatement capture => capture.Target.Unwrap(),
        ScriptFunction function => function.NameOrDoToken as ScriptVariable,
        ScriptForStatement { Variable: not ScriptVariable } loop => loop.Variable,
        _ => null,
    };

    private static bool IsInFunction(ScriptNode node) => node.Ancestors().Any(ancestor => ancestor is ScriptFunction);

    private static bool Mentions(ScriptNode? node, HashSet<string> names) => names.Count > 0 && NamesIn(node).Any(names.Contains);

    private static IEnumerable<string> NamesIn(ScriptNode? node) => node.Variables().Select(variable => variable.Name)
        .Concat(node.Walk().Where(part => part.Owner() is ScriptThisExpression).Select(part => part.MemberName()).OfType<string>());

    private void Note(ScriptNode node)
    {
        switch (node)
        {
            case ScriptImportStatement:
                SetsAnyName = true;
                break;
            case ScriptForStatement { Variable: ScriptVariable item } loop:
                flows.Add((item.Name, loop.Iterator));
                break;
            case ScriptParameter { Name: { } parameter }:
                flows.Add((parameter.Name, ScriptVariable.Arguments));
                break;
            case ScriptFunctionCall call when !ScribanBuiltins.Has(call.Target.QualifiedName()):
                flows.Add((Arguments, call.Arguments));
                break;
            case ScriptPipeCall pipe when pipe.To.Walk().Any(part => part.IsCalled() && !ScribanBuiltins.Has(part.QualifiedName())):
                flows.Add((Arguments, pipe.From));
                break;
        }

        if (TargetOf(node) is { } target)
        {
            NoteAssignment(node, target);
        }
    }

    private void NoteAssignment(ScriptNode assignment, ScriptExpression target)
    {
        // Inside "with", a plain assignment sets a member of the object.
        var objects = assignment.Ancestors().OfType<ScriptWithStatement>().Select(with => with.Name).ToList();
        changed.UnionWith(objects.SelectMany(NamesIn));
        if (target.Origin() is not ScriptVariable origin)
        {
            SetsAnyName = true;
            return;
        }

        (ReferenceEquals(origin, target) ? assigned : changed).Add(origin.Name);
        flows.Add((origin.Name, assignment));
        flows.AddRange(objects.SelectMany(NamesIn).Select(name => (name, (ScriptNode?)assignment)));
    }

    /// <summary>Setting a member through one name also changes the value under the names that it came from.</summary>
    private void SpreadChanges()
    {
        var aliases = flows.Where(flow => flow.Value is null || TargetOf(flow.Value) is null or ScriptVariable).ToLookup(flow => flow.Name, flow => flow.Value);
        var pending = new Queue<string>(changed);
        while (pending.TryDequeue(out var name))
        {
            foreach (var source in aliases[name].SelectMany(NamesIn).Where(changed.Add))
            {
                pending.Enqueue(source);
            }
        }
    }

    /// <summary>The names that a node of the given kind flows into, directly or through other names.</summary>
    private HashSet<string> Spread(Func<ScriptNode, bool> isSource, bool throughConditions = false)
    {
        var inputs = flows.SelectMany(flow => (throughConditions ? ConditionsAround(flow.Value) : []).Append(flow.Value).Select(value => (flow.Name, value))).ToList();
        var reached = inputs.Where(input => input.value.Walk().Any(isSource)).Select(input => input.Name).ToHashSet();
        var pending = new Queue<string>(reached);
        var readers = inputs.SelectMany(input => NamesIn(input.value).Select(read => (read, input.Name))).ToLookup(edge => edge.read, edge => edge.Name);
        while (pending.TryDequeue(out var name))
        {
            foreach (var reader in readers[name].Where(reached.Add))
            {
                pending.Enqueue(reader);
            }
        }

        return reached;
    }

    private static IEnumerable<ScriptNode?> ConditionsAround(ScriptNode? value) => value is null || TargetOf(value) is null ? [] : value.Ancestors().Select(ancestor => ancestor switch
    {
        ScriptIfStatement condition => condition.Condition,
        ScriptWhileStatement loop => loop.Condition,
        ScriptForStatement loop => loop.Iterator,
        ScriptCaseStatement choice => (ScriptNode?)choice.Value,
        _ => null,
    }).OfType<ScriptNode>();
}
