namespace MdTemplates.Syntax;

/// <summary>What a condition or a filter asks. Every kind but <see cref="ComputedTest"/> also says how to make it true or false.</summary>
internal abstract record Test
{
    public abstract bool Holds(Scope scope);
}
