namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary>An operator between two operands.</summary>
internal sealed record BinaryTerm(string Operator, Term Left, Term Right) : Term
{
    public override IEnumerable<Term> Children => [Left, Right];
}
