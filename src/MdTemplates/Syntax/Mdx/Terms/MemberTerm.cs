namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary><c>a.b</c> or, when indexed, <c>a[b]</c>. A member of a missing value is missing, so <c>?.</c> means the same.</summary>
internal sealed record MemberTerm(Term Target, Term Key, bool IsIndexed) : Term
{
    public override IEnumerable<Term> Children => [Target, Key];
}
