using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Messages;
using MdTemplates.Syntax.Composition;
using MdTemplates.Syntax.Functions;
using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Turns Scriban's code into paths and constants where it is one, and otherwise into calls of Scriban's evaluator.</summary>
internal sealed class ScriptCompiler(ScriptFile file, NameFlow names, Composer composer, List<Diagnostic> diagnostics)
{
    private readonly ScriptSource source = file.Source;
    private readonly AutoIndent indent = new(file.Page);

    public ScriptFile File => file;

    public ScriptSource Source => source;

    public NameFlow Names => names;

    public AutoIndent Indent => indent;

    public Composer Composer => composer;

    public List<Diagnostic> Diagnostics => diagnostics;

    public ScriptPlaces Places => field ??= new ScriptPlaces(this);

    /// <summary>For an included file, its use and those around that.</summary>
    public UseChain? Uses { get; init; }

    /// <summary>What the file was given; null for the template itself.</summary>
    public Inclusion? Given { get; init; }

    /// <summary>The loops around the code that is being lowered.</summary>
    public EnclosingLoop? Loop { get; set; }

    public Expression Expression(ScriptExpression expression) =>
        Given?.Find(expression.Unwrap()) ?? Places.PathOf(expression) ?? Literal(expression)
            ?? (Expression)new ComputedExpression(Compile(expression, context => context.Values.ToJson(context.Evaluate(expression))));

    /// <summary>The place in the data that the expression always means, if there is one.</summary>
    public PathExpression? Path(ScriptExpression? expression) => expression.Unwrap() switch
    {
        var named when Given?.Find(named) is { } argument => argument as PathExpression,
        var named when Given?.Children is not null && IsChildren(named) => null,

        // The items of a computed list cannot be edited, and may be dates or other values that JSON does not have.
        ScriptVariableGlobal variable when Loop?.Find(variable.Name) is { } items => items.Collection is PathExpression ? new(items.Item, []) : null,
        ScriptVariable variable when Places.Aliases.TryGetValue(variable.Name, out var alias) => alias.Path,
        ScriptVariableGlobal { Name: not ("for" or "while" or "tablerow") and var name } => DataMember(name),
        ScriptThisExpression when names.SetsNothing => new(null, []),
        var member when member.Owner() is ScriptThisExpression && member.MemberName() is { } name => DataMember(name),
        ScriptMemberExpression { Member.Name: "size" } => null,
        var member when IsBuiltin(member) => null,
        var member when member.MemberName() is { } name => Path(member.Owner())?.Append(new PathStep(name)),
        ScriptIndexerExpression { Index: ScriptLiteral { Value: int index and >= 0 } } item => Path(item.Target)?.Append(new PathStep(index)),
        _ => null,
    };

    /// <summary>A literal, or a list or object of literals.</summary>
    public static LiteralExpression? Literal(ScriptExpression? expression) => TryLiteral(expression, out var value) ? new LiteralExpression(value) : null;

    public ComputedNode Node(ScriptNode node, ComputedKind kind, bool isPlain = false)
    {
        // The renderer indents values, but only Scriban knows which lines of markup to indent.
        var margin = kind == ComputedKind.Markup ? indent.Of(node) : "";
        return new(source.Spelling(node), Compile(node, context => context.Print(node, margin)), source.Span(node))
        {
            Kind = kind,
            IsPlain = isPlain,
            IsVolatile = kind != ComputedKind.Effect && names.IsVolatile(node),
            IsReadOnly = Places.Stages(node as ScriptExpression).Functions is [.., DataFunctions.ReadOnly] && composer.Calls(DataFunctions.ReadOnly),
            Format = kind == ComputedKind.Value && node is ScriptExpression value ? ScriptFormats.Of(value, this) : null,
        };
    }

    /// <summary>Whether the expression names the content that an included file wraps.</summary>
    public bool IsChildren(ScriptExpression? expression) => Given is not null
        && (ScriptVariable.BlockDelegate.Equals(expression) || (expression is ScriptVariableGlobal { Name: Wrapper.Children } && Loop?.Find(Wrapper.Children) is null));

    public ComputedTest Test(ScriptExpression test) => Given?.Children is not null && IsChildren(test.Unwrap())
        ? new(source.Spelling(test), _ => true)
        : new(source.Spelling(test), Compile(test, context => context.ToBool(test.Span, context.Evaluate(test))));

    /// <summary>Checks the calls in <paramref name="node"/>, and binds its evaluation to the loops around it.</summary>
    public Func<Scope, T> Compile<T>(ScriptNode node, Func<RenderContext, T> evaluate)
    {
        CheckCalls(node);
        var (loop, usesThis, code, functions, given) = (Loop, names.UsesThis, source, composer.Functions, Given);
        var culture = composer.Options.Culture;
        return scope => RenderContext.Of(scope, usesThis, functions, culture)
            .Run(given is null ? evaluate : context => given.Run(context, scope, evaluate), scope, loop, node, code);
    }

    public void CheckCalls(ScriptNode node)
    {
        if (Given?.Children is not null && node.Variables(part => part is not ScriptFunction).FirstOrDefault(IsChildren) is { } children)
        {
            diagnostics.Add(ScribanMessages.MisplacedChildren(source.Span(children)));
        }

        foreach (var function in node.Walk().OfType<ScriptExpression>().Where(ScriptTree.IsCalled))
        {
            composer.UsesCulture |= ScriptFormats.IsFormat(function.QualifiedName());
            if (Fault(function) is { } fault)
            {
                diagnostics.Add(fault);
            }
        }
    }

    /// <summary>The arguments, a piped one first, if the expression calls the given function with no named argument.</summary>
    public ScriptExpression[]? Arguments(ScriptExpression? expression, string function)
    {
        (ScriptExpression? Target, ScriptExpression[] Arguments) call = expression switch
        {
            ScriptFunctionCall direct => (direct.Target, [.. direct.Arguments]),
            ScriptPipeCall { From: { } piped, To: ScriptFunctionCall to } => (to.Target, [piped, .. to.Arguments]),
            ScriptPipeCall { From: { } piped } pipe => (pipe.To, [piped]),
            _ => (null, []),
        };
        var isOurs = call.Target.QualifiedName() == function && call.Target.Origin() is ScriptVariable origin && !names.IsAssigned(origin.Name);
        return isOurs && !call.Arguments.Any(argument => argument is ScriptNamedArgument) ? call.Arguments : null;
    }

    /// <summary>The name of the component that a call's target names, if it names one.</summary>
    public string? ComponentName(ScriptExpression? target) =>
        target is ScriptVariableGlobal { Name: var name } && char.IsUpper(name[0]) && !names.IsAssigned(name) ? name : null;

    private PathExpression? DataMember(string name) => names.IsData(name) ? new(null, [new PathStep(name)]) : null;

    public bool IsBuiltin(ScriptExpression? member) =>
        member.Owner() is ScriptVariable library && Loop?.Find(library.Name) is null && ScribanBuiltins.Has(member.QualifiedName());

    private Diagnostic? Fault(ScriptExpression function)
    {
        var (name, span) = (function.QualifiedName() ?? source.Spelling(function), source.Span(function));
        return function.Origin() switch
        {
            ScriptVariableGlobal origin when names.IsAssigned(origin.Name) || ScribanBuiltins.Has(name) || composer.Functions.ContainsKey(name) => null,
            ScriptVariableGlobal when composer.Calls(name) => null,
            _ when name is "include" or "include_join" => ScribanMessages.Include(name, span),
            _ when name is "object.eval" or "object.eval_template" => ScribanMessages.Eval(name, span),
            _ when name is "text" => ScribanMessages.MisplacedText(span),
            ScriptVariableGlobal origin when !names.MayBeFunction(origin.Name) && !function.Ancestors().Any(node => node is ScriptWithStatement) =>
                ComponentName(function) is null ? ScribanMessages.UnknownFunction(name, span) : ScribanMessages.MisplacedComponent(name, span),
            _ => null,
        };
    }

    private static bool TryLiteral(ScriptExpression? expression, out JsonNode? value)
    {
        var isConstant = true;
        value = Read(expression);
        return isConstant;

        JsonNode? Read(ScriptExpression? part) => part.Unwrap() switch
        {
            ScriptLiteral { Value: null } => null,
            ScriptLiteral { Value: string text } => text,
            ScriptLiteral { Value: bool flag } => flag,
            ScriptLiteral { Value: int number } => number,
            ScriptLiteral { Value: long number } => number,
            ScriptLiteral { Value: double number } when double.IsFinite(number) => number,
            ScriptUnaryExpression { Operator: ScriptUnaryOperator.Negate, Right: ScriptLiteral { Value: int number } } => -number,
            ScriptArrayInitializerExpression list => new JsonArray([.. list.Values.Select(Read)]),
            ScriptObjectInitializerExpression members => ReadMembers(members),
            _ => Fail(),
        };

        JsonObject ReadMembers(ScriptObjectInitializerExpression initializer)
        {
            var members = new JsonObject();
            foreach (var member in initializer.Members)
            {
                var name = (member.Name as ScriptVariable)?.Name ?? (member.Name as ScriptLiteral)?.Value as string;
                members[name ?? ""] = name is null ? Fail() : Read(member.Value);
            }

            return members;
        }

        JsonNode? Fail()
        {
            isConstant = false;
            return null;
        }
    }
}
