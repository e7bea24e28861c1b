namespace MdTemplates.Cli.Files;

/// <summary>A file, or standard input, as it was read. Every command gets its files from here.</summary>
/// <param name="Name">What messages call it.</param>
internal sealed record InputFile(string Name, byte[] Bytes, TextEncoding Encoding, string Text)
{
    public const string StandardInput = "-";

    public static InputFile Read(string argument, ToolConsole console)
    {
        var name = argument == StandardInput ? "<stdin>" : argument;
        var bytes = ReadBytes(argument, name, console);
        var encoding = TextEncoding.Of(bytes);
        return new InputFile(name, bytes, encoding, encoding.Decode(bytes, name));
    }

    private static byte[] ReadBytes(string argument, string name, ToolConsole console)
    {
        if (argument.Length == 0)
            throw Failures.Usage("A file name is empty.");

        var path = Path.Combine(console.Folder, argument);
        try
        {
            if (argument != StandardInput)
                return Directory.Exists(path) ? throw Failures.Folder(name) : File.ReadAllBytes(path);

            using var bytes = new MemoryStream();
            console.Input.CopyTo(bytes);
            return bytes.ToArray();
        }
        catch (Exception exception) when (exception is FileNotFoundException or DirectoryNotFoundException)
        {
            throw Failures.MissingFile(name);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw Failures.Unreadable(name, exception.Message);
        }
    }
}
