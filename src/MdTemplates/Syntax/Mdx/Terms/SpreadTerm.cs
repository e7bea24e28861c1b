namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary><c>...xs</c> among a list's items or a call's arguments.</summary>
internal sealed record SpreadTerm(Term Operand) : Term
{
    public override IEnumerable<Term> Children => [Operand];
}
