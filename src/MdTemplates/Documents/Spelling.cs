namespace MdTemplates.Documents;

/// <summary>How <see cref="SourceText"/> may respell what it copies, to undo an editor's habits.</summary>
[Flags]
internal enum Spelling
{
    AsWritten = 0,

    /// <summary>Escapes and entities become their characters. This may change the meaning, so the result must be checked.</summary>
    Unescaped = 1,

    /// <summary>Soft line breaks become spaces.</summary>
    Unwrapped = 2,

    /// <summary>Emphasis is written with asterisks.</summary>
    Asterisks = 4,

    /// <summary>A link to its own text becomes the bare address.</summary>
    BareLinks = 8,

    /// <summary>Link definitions next to the blocks come along, and the links that use them stay references.</summary>
    WithDefinitions = 16,

    /// <summary>As <see cref="Unwrapped"/>, for only the line breaks with which an editor filled lines.</summary>
    Unfilled = 32,
}
