namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary><c>!</c>, <c>-</c>, <c>+</c> or <c>typeof</c>, and its operand.</summary>
internal sealed record UnaryTerm(string Operator, Term Operand) : Term
{
    public override IEnumerable<Term> Children => [Operand];
}
