namespace MdTemplates.Syntax.Scriban;

/// <summary>The lowered loops around a place in the template, innermost first.</summary>
internal sealed record EnclosingLoop(ItemSource Source, EnclosingLoop? Outer)
{
    public Variable? Find(string name) => Source.Item.Name == name ? Source.Item : Outer?.Find(name);
}
