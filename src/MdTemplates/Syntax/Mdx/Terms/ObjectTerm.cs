namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary><c>{ a: b }</c>.</summary>
internal sealed record ObjectTerm(IReadOnlyList<(string Key, Term Value)> Members) : Term
{
    public override IEnumerable<Term> Children => Members.Select(member => member.Value);
}
