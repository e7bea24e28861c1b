using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Lowers statements to nodes that read backwards, and leaves to Scriban those that have no such form.</summary>
internal sealed class StatementLowering
{
    private readonly ScriptCompiler compiler;
    private readonly CallLowering calls;
    private readonly TestLowering tests;
    private readonly ValueLowering values;
    private readonly LoopLowering loops;

    public StatementLowering(ScriptCompiler compiler, IComponentExpander components)
    {
        this.compiler = compiler;
        calls = new CallLowering(compiler, components, Block);
        tests = new TestLowering(compiler);
        values = new ValueLowering(compiler, tests);
        loops = new LoopLowering(compiler, tests, Block);
    }

    public IReadOnlyList<Node> Lower(ScriptPage page) => NodeLists.Merge(LowerEach(page).SelectMany(each => each.Nodes));

    /// <summary>The page's statements with their nodes. The last entry has no statement if it stands for all the rest.</summary>
    public List<(ScriptStatement? Statement, IReadOnlyList<Node> Nodes)> LowerEach(ScriptPage page)
    {
        var statements = page.Body?.Statements ?? [];
        var head = statements.TakeWhile(statement => !MayEndPage(statement)).ToList();
        var nodes = head.ConvertAll(statement => ((ScriptStatement?)statement, Statement(statement)));
        if (head.Count < statements.Count)
        {
            // Whether anything after a "ret" is written is known only to Scriban, so it gets all that is left.
            page.Span.Start = statements[head.Count].Span.Start;
            head.ForEach(_ => statements.RemoveAt(0));
            nodes.Add((null, [compiler.Node(page, ComputedKind.Markup)]));
        }

        return nodes;
    }

    private static bool MayEndPage(ScriptStatement statement) =>
        statement.Walk(node => node is not ScriptFunction).Any(node => node is ScriptReturnStatement);

    // A block may not run, so its aliases end with it.
    private List<Node> Block(ScriptBlockStatement? block)
    {
        var outer = compiler.Places.Aliases;
        var nodes = NodeLists.Merge(block?.Statements.SelectMany(Statement) ?? []);
        compiler.Places.Aliases = outer;
        return nodes;
    }

    private ComputedNode Effect(ScriptStatement statement)
    {
        compiler.Places.Note(statement);
        return compiler.Node(statement, ComputedKind.Effect);
    }

    private IReadOnlyList<Node> Statement(ScriptStatement statement) => statement switch
    {
        ScriptEscapeStatement or ScriptNopStatement or ScriptEndStatement => [],
        ScriptRawStatement { Text.Length: 0 } => [],
        ScriptRawStatement { Text: var text } => compiler.Indent.Write(
            statement, [new TextNode(compiler.Indent.Inside(text.ToString(), statement), compiler.Source.Span(text.Index, text.Index + text.Length))]),
        _ when calls.Lower(statement) is { } nodes => compiler.Indent.Write(statement, nodes),
        ScriptExpressionStatement { Expression: { } value and not ScriptAssignExpression } => compiler.Indent.Write(statement, values.Lower(value)),
        ScriptFunction or ScriptCaptureStatement => [compiler.Node(statement, ComputedKind.Effect)],
        ScriptExpressionStatement or ScriptImportStatement or ScriptReadOnlyStatement when !compiler.Names.MayWrite(statement) => [Effect(statement)],
        ScriptIfStatement condition when HasSilentTests(condition) => [LoopEnds.WithOneGuard(Condition(condition, subject: null))],
        ScriptCaseStatement { Value: { } subject, Body: { } body } when compiler.Names.IsRepeatable(subject) && body.Statements.All(HasSilentTests) =>
            [.. body.Statements.SelectMany(part => part is ScriptWhenStatement ? [Condition(part, subject)] : Statement(part))],
        ScriptForStatement loop and not ScriptTableRowStatement when loops.Lower(loop) is { } node => [node],
        _ => [compiler.Node(statement, ComputedKind.Markup)],
    };

    /// <summary>A statement and the <c>else if</c>, <c>when</c> and <c>else</c> parts that follow it.</summary>
    private static IEnumerable<ScriptStatement> Chain(ScriptStatement first)
    {
        for (var part = first; part is not null; part = (part as ScriptIfStatement)?.Else ?? (part as ScriptWhenStatement)?.Next)
        {
            yield return part;
        }
    }

    /// <summary>A lowered test has nowhere to put text that a function writes.</summary>
    private bool HasSilentTests(ScriptStatement first) =>
        !Chain(first).Any(part => compiler.Names.MayWrite((ScriptNode?)(part as ScriptIfStatement)?.Condition ?? (part as ScriptWhenStatement)?.Values));

    private ConditionNode Condition(ScriptStatement first, ScriptExpression? subject)
    {
        var before = compiler.Indent.AtLineStart;
        bool? after = null;
        var branches = Chain(first).Select(part => part switch
        {
            ScriptIfStatement { Condition: { } test } branch => new Branch(tests.Lower(test), Body(branch.Then)),
            ScriptWhenStatement branch when subject is not null =>
                new Branch(TestLowering.Any([.. branch.Values.Select(value => tests.When(subject, value))]), Body(branch.Body)),
            _ => new Branch(null, Body((part as ScriptElseStatement)?.Body)),
        }).ToList();
        if (branches[^1].Test is not null)
        {
            branches.Add(new Branch(null, []));
        }

        compiler.Indent.AtLineStart = after ?? before;
        return new ConditionNode(branches, compiler.Source.Span(first));

        List<Node> Body(ScriptBlockStatement? block)
        {
            compiler.Indent.AtLineStart = before;
            var nodes = Block(block);
            after ??= compiler.Indent.AtLineStart;
            return nodes;
        }
    }
}
