using System.CommandLine;
using MdTemplates.Cli.Printing;

namespace MdTemplates.Cli.Commands;

internal sealed class CheckCommand() : TemplateCommand("check", "Compile a template and print its errors and warnings.", "mdt check post.mdx")
{
    public override int Run(ParseResult line, ToolConsole console)
    {
        var template = ReadTemplate(line, console);
        var warnings = template.Diagnostics.Count(diagnostic => diagnostic.Severity != DiagnosticSeverity.Info);

        var printer = new Printer(console);
        printer.Diagnostics(template.Name, template.Diagnostics);
        printer.Output($"{SafeText.Line(template.Name)}: {Wording.Count(warnings, "warning")}.\n");
        return warnings == 0 ? ExitCode.Clean : ExitCode.Review;
    }
}
