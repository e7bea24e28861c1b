namespace MdTemplates.Syntax;

/// <summary>A test that cannot be run backwards. The slots in its branches can still be edited.</summary>
internal sealed record ComputedTest(string Source, Func<Scope, bool> Evaluate) : Test
{
    /// <summary>The item of a loop, if the test asks just whether that is the first one shown.</summary>
    public Variable? FirstOf { get; init; }

    public override bool Holds(Scope scope) => Evaluate(scope);
}
