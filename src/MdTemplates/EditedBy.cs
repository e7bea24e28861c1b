namespace MdTemplates;

/// <summary>Who edited a page, which decides whose spelling is stored and which mistakes are looked for.</summary>
public enum EditedBy
{
    /// <summary>As <see cref="Hand"/> when the rest of the page came back as it was rendered, and as <see cref="Editor"/> when it was respelled.</summary>
    Auto,

    /// <summary>A person in a text editor. Each value is stored as it was typed, and a respelling is an edit.</summary>
    Hand,

    /// <summary>A program that rewrites Markdown. The stored spelling stays, and only changed words are patched in.</summary>
    Editor,

    /// <summary>A language model. Changed blocks are stored as written, and the others keep their stored spelling.</summary>
    Model,
}
