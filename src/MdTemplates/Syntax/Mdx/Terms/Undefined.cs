namespace MdTemplates.Syntax.Mdx.Terms;

/// <summary>JavaScript's <c>undefined</c>: the value of what is absent.</summary>
internal sealed class Undefined
{
    public static readonly Undefined Value = new();

    private Undefined()
    {
    }
}
