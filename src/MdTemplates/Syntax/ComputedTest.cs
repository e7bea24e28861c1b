namespace MdTemplates.Syntax;

/// <summary>A test that cannot be run backwards. The slots in its branches can still be edited.</summary>
internal sealed record ComputedTest(string Source, Func<Scope, bool> Evaluate) : Test
{
    public override bool Holds(Scope scope) => Evaluate(scope);
}
