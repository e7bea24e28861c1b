namespace MdTemplates.Syntax;

/// <summary>What a condition or a filter asks. Every kind but <see cref="ComputedTest"/> also says how to make it true or false.</summary>
internal abstract record Test
{
    public static Test Not(Test test) => test is NotTest not ? not.Operand : new NotTest(test);

    public static Test Both(Test? first, Test second) => first is null ? second : new BothTest(first, second);

    public static Test Either(Test left, Test right) => new NotTest(new BothTest(Not(left), Not(right)));

    public abstract bool Holds(Scope scope);

    /// <summary>The value that a test is about, if it is about one.</summary>
    public static PathExpression? SubjectOf(Test test) => test switch
    {
        TruthyTest truthy => truthy.Subject,
        EqualsTest equals => equals.Subject,
        SameValueTest same => same.Subject,
        NotTest not => SubjectOf(not.Operand),
        BothTest both when SubjectOf(both.Left) is { } left && SubjectOf(both.Right)?.IsSameAs(left) == true => left,
        _ => null,
    };
}
