using MdTemplates.Cli.Printing;
using MdTemplates.Files;
using MdTemplates.Files.Storage;
using MdTemplates.Syntax.Composition;

namespace MdTemplates.Cli.Files;

/// <summary>Reads the file, or standard input, that an argument names.</summary>
internal static class InputFile
{
    public const string StandardInput = "-";

    public static TextFile Read(string argument, ToolConsole console)
    {
        var file = argument == StandardInput ? ReadInput(console) : TextFile.Read(console.FullPath(argument), argument);
        new Printer(console).Diagnostics(file.Name, file.Notes);
        return file;
    }

    public static DataFile ReadData(string argument, ToolConsole console) => new(Read(argument, console));

    private static TextFile ReadInput(ToolConsole console)
    {
        const string Name = "<stdin>";
        try
        {
            return new TextFile(Name, null, BoundedBytes.Read(console.Input));
        }
        catch (IOException exception)
        {
            throw FileMessages.Unreadable(Name, exception.Message);
        }
    }
}
