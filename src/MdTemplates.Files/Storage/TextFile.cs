using MdTemplates.Syntax.Composition;

namespace MdTemplates.Files.Storage;

/// <summary>A text file as it was read. Data, documents and templates all come through here.</summary>
internal sealed class TextFile
{
    /// <param name="name">What messages call it.</param>
    /// <param name="path">Its full path; null for a stream.</param>
    /// <param name="bytes">Its content.</param>
    public TextFile(string name, string? path, byte[] bytes)
    {
        (Name, Path, Bytes, Encoding) = (name, path, bytes, TextEncoding.Of(bytes));
        Text = Encoding.Decode(bytes, name);
    }

    public string Name { get; }

    public string? Path { get; }

    public byte[] Bytes { get; }

    public TextEncoding Encoding { get; }

    /// <summary>Without the byte-order mark, and with its own line ends.</summary>
    public string Text { get; }

    /// <summary>What the user should know about how it was read.</summary>
    public IReadOnlyList<Diagnostic> Notes =>
        Encoding.IsGuessed && Text.AsSpan().IndexOfAnyExceptInRange('\0', '\x7F') is var at ? [FileMessages.GuessedEncoding(new LineMap(Text).Span(at, at))] : [];

    public static TextFile Read(string path, string name) => TryRead(path, name) ?? throw FileMessages.MissingFile(name);

    /// <summary>Null when there is no such file.</summary>
    public static TextFile? TryRead(string path, string name)
    {
        try
        {
            return Directory.Exists(path) ? throw FileMessages.Folder(name) : new TextFile(name, System.IO.Path.GetFullPath(path), BoundedBytes.Read(path));
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw FileMessages.Unreadable(name, error.Message);
        }
    }

    /// <summary>Reads a template's partials, in any encoding that a file may have.</summary>
    public static ITemplateLoader LoaderBeside(string template) => FolderLoader.Beside(template, path =>
    {
        try
        {
            return Read(path, System.IO.Path.GetFileName(path)).Text;
        }
        catch (FileException error)
        {
            throw new IOException(error.Diagnostics[0].Message, error);
        }
    });

    /// <summary>The commonest line end of a text; LF when it has none.</summary>
    public static string LineEndOf(string text)
    {
        var pairs = text.AsSpan().Count("\r\n");
        var (feeds, returns) = (text.AsSpan().Count('\n') - pairs, text.AsSpan().Count('\r') - pairs);
        return feeds >= pairs && feeds >= returns ? "\n" : pairs >= returns ? "\r\n" : "\r";
    }

    /// <summary>The file as it would be with another text, in its own encoding. It writes nothing.</summary>
    public TextFile With(string text) => new TextFile(Name, Path, Encoding.Encode(text, Name)) is var other && other.Text == text
        ? other
        : throw FileMessages.CannotEdit(Name, "in this file's encoding the new text would be read as another");

    /// <summary>Replaces the file, in its own encoding, unless it changed since it was read. Returns it as it is now.</summary>
    public TextFile Replace(string text)
    {
        var replaced = With(text);
        AtomicFile.Replace(Path ?? throw FileMessages.Unwritable(Name, "it is not a file."), Name, replaced.Bytes, Bytes);
        return replaced;
    }
}
