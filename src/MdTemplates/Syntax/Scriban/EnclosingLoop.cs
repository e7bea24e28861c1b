namespace MdTemplates.Syntax.Scriban;

/// <summary>The lowered loops around a place in the template, innermost first.</summary>
internal sealed record EnclosingLoop(ItemSource Source, EnclosingLoop? Outer)
{
    /// <summary>The data alone says how often these loops run, so they are sure to end.</summary>
    public bool IsOverData { get; } = Source.Collection is PathExpression && (Outer?.IsOverData ?? true);

    public ItemSource? Find(string name) => Source.Item.Name == name ? Source : Outer?.Find(name);
}
