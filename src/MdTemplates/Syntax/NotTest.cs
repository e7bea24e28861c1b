namespace MdTemplates.Syntax;

/// <summary>The other test does not hold.</summary>
internal sealed record NotTest(Test Operand) : Test
{
    public override bool Holds(Scope scope) => !Operand.Holds(scope);
}
