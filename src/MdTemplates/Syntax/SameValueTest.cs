namespace MdTemplates.Syntax;

/// <summary>A field equals another value of the data. It is made true by giving the field that value.</summary>
internal sealed record SameValueTest(PathExpression Subject, Expression Wanted) : Test
{
    public override bool Holds(Scope scope) => new EqualsTest(Subject, Wanted.Evaluate(scope)).Holds(scope);
}
