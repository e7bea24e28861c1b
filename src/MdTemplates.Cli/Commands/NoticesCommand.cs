using System.CommandLine;
using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Commands;

/// <summary>Prints the text that Notices.targets gathered in the build.</summary>
internal sealed class NoticesCommand() : ToolCommand("notices", "Print the licence notices of the software inside mdt.", "mdt notices")
{
    public override int Run(ParseResult line, ToolConsole console)
    {
        using var notices = new StreamReader(typeof(NoticesCommand).Assembly.GetManifestResourceStream("notices")!);
        new Printer(console).Output(notices.ReadToEnd().ReplaceLineEndings("\n"));
        return ExitCode.Clean;
    }
}
