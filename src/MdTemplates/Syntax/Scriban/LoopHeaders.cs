using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>Recognises a loop's <c>if for.first</c> and <c>if for.last</c> blocks that can stand outside it.</summary>
internal sealed class LoopHeaders(ScriptCompiler compiler, ScriptForStatement loop)
{
    private static readonly string[] First = ["for.first", "for.first==true", "for.index==0", "0==for.index"];
    private static readonly string[] Last = ["for.last", "for.last==true", "for.rindex==0", "for.index==for.length-1"];

    public Node Lift(LoopNode node)
    {
        // The items are asked for twice, and the header is written in between.
        var areItemsFixed = node.Source.Collection is PathExpression
            || (compiler.Names.IsConstantInRender(loop.Iterator) && compiler.Names.IsConstantInRender(loop.NamedArguments));
        return areItemsFixed ? LoopEnds.Lift(node, condition => IsEnd(condition, First), condition => IsEnd(condition, Last)) : node;
    }

    private bool IsEnd(ConditionNode condition, string[] spellings) =>
        condition.Branches[0].Test is ComputedTest test
        && spellings.Contains(test.Source.Replace(" ", "", StringComparison.Ordinal))
        && loop.Body?.Statements.OfType<ScriptIfStatement>().FirstOrDefault(each => compiler.Source.Span(each) == condition.Span) is { } statement
        && !MaySeeItem(statement.Then)
        && !IncludesFile(condition);

    private static bool IncludesFile(ConditionNode condition) => Node.Flatten(condition.Branches[0].Body).Any(node => node.Span.File != condition.Span.File);

    /// <summary>Functions and <c>this</c> see the loop's variables without naming them here.</summary>
    private bool MaySeeItem(ScriptBlockStatement? block) =>
        !compiler.Names.IsRepeatable(block)
        || block.Walk().Any(node => node is ScriptThisExpression)
        || block.Variables().Any(variable => variable.Name == loop.Variable.QualifiedName())
        || LoopLowering.NamesPosition(block);
}
