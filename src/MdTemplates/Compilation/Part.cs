namespace MdTemplates.Compilation;

/// <summary>A piece of a <see cref="Pattern"/>.</summary>
internal abstract class Part
{
    /// <summary>The parts directly inside a loop or a choice. A block's content is a pattern of its own.</summary>
    public virtual IEnumerable<Part> Children => [];

    public static IEnumerable<Part> Flatten(IEnumerable<Part> parts) => parts.SelectMany(part => Flatten(part.Children).Prepend(part));
}
