using MdTemplates.Syntax;

namespace MdTemplates.Tests.Syntax.Scriban;

/// <summary>Spells a template tree on one line.</summary>
internal static class Outline
{
    public static string Of(IEnumerable<Node> nodes) => string.Concat(nodes.Select(Of));

    private static string Of(Node node) => node switch
    {
        TextNode text => $"'{text.Text}'",
        SlotNode slot => $"{{{Plain(slot)}{slot.Path}{(slot.Default is { } other ? $" or '{other.Text}' when {Of(other.When)}" : "")}}}",
        ComputedNode computed => $"<{(computed.IsVolatile ? "volatile " : "")}{Plain(computed)}{computed.Kind}: {computed.Source}>",
        ConditionNode condition => $"[{string.Join(" | ", condition.Branches.Select(branch => $"{Of(branch.Test)}: {Of(branch.Body)}"))}]",
        LoopNode loop => $"({Of(loop.Source)}{(loop.Separator is { } separator ? $" joined {Of(separator)}" : "")}: {Of(loop.Body)})",
        _ => throw new ArgumentException(node.GetType().Name),
    };

    private static string Plain(ValueNode value) => value.IsPlain ? "plain " : "";

    private static string Of(ItemSource items) =>
        $"{items.Item.Name} in {(items.IsObject ? "object " : "")}{(items.Collection as PathExpression)?.ToString() ?? "computed"}"
        + (items.Filter is null ? "" : $" where {Of(items.Filter)}")
        + (items.Offset > 0 ? $" offset {items.Offset}" : "")
        + (items.Limit is null ? "" : $" limit {items.Limit}")
        + (items.IsReversed ? " reversed" : "");

    private static string Of(Test? test) => test switch
    {
        null => "else",
        TruthyTest { BlankIsFalse: false } truthy => $"{truthy.Subject}",
        EqualsTest equals => $"{equals.Subject}={equals.Value?.ToJsonString() ?? "null"}",
        NotTest { Operand: BothTest { Left: NotTest left, Right: NotTest right } } => $"({Of(left.Operand)} or {Of(right.Operand)})",
        NotTest not => $"not {Of(not.Operand)}",
        BothTest both => $"({Of(both.Left)} and {Of(both.Right)})",
        AnyItemsTest any => $"any {any.Source.Collection}",
        ComputedTest computed => $"<{computed.Source}>",
        _ => throw new ArgumentException(test.GetType().Name),
    };
}
