using System.CommandLine;
using MdTemplates.Files;
using MdTemplates.Files.Storage;
using MdTemplates.Syntax.Composition;

namespace MdTemplates.Cli.Files;

/// <summary>The file, device or pipe that <c>-o</c> names.</summary>
internal sealed class OutputFile(string name, ToolConsole console)
{
    public string Name => name;

    public static Option<string> NewOption() => new("--output", "-o") { HelpName = "FILE", Description = "Write to this file, not to standard output." };

    /// <summary>The file that the option's value names, or null for standard output.</summary>
    public static OutputFile? Named(string? name, ToolConsole console) => name is null or "-" ? null : new OutputFile(name, console);

    public bool IsSameAs(string other)
    {
        var comparison = OperatingSystem.IsWindows() || OperatingSystem.IsMacOS() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        try
        {
            return RealPath.Of(console.FullPath(name)).Equals(RealPath.Of(console.FullPath(other)), comparison);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // A path that cannot be followed is reported when it is read or written.
            return false;
        }
    }

    public void Write(string text)
    {
        var (path, bytes) = (console.FullPath(name), TextEncoding.Utf8.Encode(text, name));
        if (!WriteIfEmpty(path, bytes))
        {
            AtomicFile.Overwrite(path, name, bytes);
        }
    }

    // Devices and pipes must be written to, never replaced. They look like empty files, which have nothing to lose.
    private bool WriteIfEmpty(string path, byte[] bytes)
    {
        FileStream stream;
        try
        {
            stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return false;
        }

        try
        {
            var isEmpty = !stream.CanSeek || stream.Length == 0;
            stream.Write(isEmpty ? bytes : []);
            if (isEmpty && stream.CanSeek)
                AtomicFile.FlushToDisk(stream);

            return isEmpty;
        }
        catch (IOException exception)
        {
            throw FileMessages.Unwritable(name, exception.Message);
        }
        finally
        {
            stream.Dispose();
        }
    }
}
