namespace MdTemplates.Syntax;

/// <summary>What a condition or a filter asks. Every kind but <see cref="ComputedTest"/> also says how to make it true or false.</summary>
internal abstract record Test
{
    public static Test Not(Test test) => test is NotTest not ? not.Operand : new NotTest(test);

    public static Test Both(Test? first, Test second) => first is null ? second : new BothTest(first, second);

    public static Test Either(Test left, Test right) => new NotTest(new BothTest(Not(left), Not(right)));

    public abstract bool Holds(Scope scope);
}
