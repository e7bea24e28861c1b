using System.Text;

namespace MdTemplates.Syntax.Composition;

/// <summary>Reads the files in and below one folder, and no others, wherever symbolic links lead.</summary>
/// <param name="folder">The folder.</param>
/// <param name="read">Gives the text of the file at a full path.</param>
internal sealed class FolderLoader(string folder, Func<string, string> read) : ITemplateLoader
{
    private static readonly UTF8Encoding Strict = new(encoderShouldEmitUTF8Identifier: true, throwOnInvalidBytes: true);

    /// <summary>The loader for the folder that a template file is in.</summary>
    public static FolderLoader Beside(string file, Func<string, string>? read = null) => new(Path.GetDirectoryName(Path.GetFullPath(file))!, read ?? ReadUnicode);

    /// <summary>Reads UTF-8, or what a byte-order mark names. Other bytes are refused rather than replaced.</summary>
    public static string ReadUnicode(string path)
    {
        try
        {
            using var reader = new StreamReader(new MemoryStream(BoundedBytes.Read(path)), Strict);
            return reader.ReadToEnd() is var text && !text.Contains('\0') ? text : throw new DecoderFallbackException();
        }
        catch (DecoderFallbackException error)
        {
            throw new IOException($"{Path.GetFileName(path)} is not UTF-8 text. Save it as UTF-8.", error);
        }
    }

    public string Read(string path)
    {
        var root = RealPath.Of(folder);
        var file = RealPath.Of(Path.Join(root, path));
        if (!RealPath.IsInside(file, root))
        {
            throw new IOException("It leads out of the template's folder.");
        }

        return File.Exists(file) ? read(file) : throw new FileNotFoundException("There is no such file.", path);
    }
}
