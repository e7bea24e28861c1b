namespace MdTemplates.Documents;

/// <summary>How a page is parsed, which its template and its editor decide.</summary>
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

    /// <summary>Spaces at the ends of lines of code have no tokens.</summary>
    TrimmedCode = 8,

    /// <summary>A line end between two ideographs has no token.</summary>
    JoinedIdeographs = 16,

    /// <summary>Marks of writing direction have no tokens.</summary>
    NoDirectionMarks = 32,

    /// <summary>One tilde strikes text through, as two do.</summary>
    SingleTilde = 64,

    /// <summary>Emphasis that fills a link's text is read as lying around the link.</summary>
    EmphasisAroundLinks = 128,

    /// <summary>All that is only spelling on a page from an editor, and an edit when it is typed by hand.</summary>
    Lenient = TrimmedCode | JoinedIdeographs | NoDirectionMarks | SingleTilde | EmphasisAroundLinks,

    /// <summary>The marker of a container, such as <c>:::tip</c>, is a paragraph of its own.</summary>
    Containers = 256,

    /// <summary>With <see cref="Containers"/>: the rest of a marker's line is its title, and not the start of its body.</summary>
    TitledContainers = 512,

    /// <summary>With <see cref="FrontMatter"/>: it is TOML between plus signs.</summary>
    Toml = 1024,

    /// <summary>Entries of a definition list are lines of one paragraph, with or without blank lines between them.</summary>
    JoinedEntries = 2048,
}
