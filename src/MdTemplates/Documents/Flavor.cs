namespace MdTemplates.Documents;

/// <summary>What a template decides about how its pages are parsed.</summary>
[Flags]
internal enum Flavor
{
    None = 0,

    /// <summary>Leading dashes start front matter.</summary>
    FrontMatter = 1,

    /// <summary>Link definitions are lines of text, so that a pattern can read the values in them.</summary>
    DefinitionsAsText = 2,

    /// <summary>Footnotes are <see cref="Definition"/>s with no tokens, so that their place means nothing.</summary>
    FloatingFootnotes = 4,
}
