namespace MdTemplates.Syntax;

/// <summary>Two tests hold. "Or" is written as not both of the negations.</summary>
internal sealed record BothTest(Test Left, Test Right) : Test
{
    public override bool Holds(Scope scope) => Left.Holds(scope) && Right.Holds(scope);
}
