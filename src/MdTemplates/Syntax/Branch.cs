namespace MdTemplates.Syntax;

/// <summary>One alternative of a <see cref="ConditionNode"/>.</summary>
internal sealed record Branch(Test? Test, IReadOnlyList<Node> Body);
