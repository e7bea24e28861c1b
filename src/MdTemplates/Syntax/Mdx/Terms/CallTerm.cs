namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary>A call of a function or a method.</summary>
internal sealed record CallTerm(Term Callee, IReadOnlyList<Term> Arguments) : Term
{
    public override IEnumerable<Term> Children => Arguments.Prepend(Callee);

    /// <summary>The method's name, when this calls a member.</summary>
    public string? Method => Callee is MemberTerm { Key: LiteralTerm { Value: string name } } ? name : null;

    /// <summary>The value whose method is called.</summary>
    public Term? Receiver => (Callee as MemberTerm)?.Target;
}
