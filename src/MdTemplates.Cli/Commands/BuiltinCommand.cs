using System.CommandLine;
using MdTemplates.Builtins;
using MdTemplates.Cli.Printing;
using MdTemplates.Files.Projects;
using MdTemplates.Files.Storage;

namespace MdTemplates.Cli.Commands;

/// <summary><c>mdt template</c>: lists, prints and copies the built-in templates.</summary>
internal sealed class BuiltinCommand : ToolCommand
{
    private readonly Argument<string> name;
    private readonly Option<string> output;

    public BuiltinCommand()
        : base("template", "List the built-in templates, or print or copy one.", "mdt template", "mdt template action", "mdt template crd -o templates")
    {
        name = AddFile("NAME", "A built-in template. Without it, their names are listed.", optional: true);
        name.CompletionSources.Add([.. BuiltinTemplates.Names]);
        output = AddOption(new Option<string>("--output", "-o") { HelpName = "DIR", Description = "Copy it and its partials here. It overwrites nothing." });
    }

    public override int Run(ParseResult line, ToolConsole console)
    {
        var (printer, folder) = (new Printer(console), line.GetValue(output));
        if (line.GetValue(name) is not { } given)
        {
            if (folder is not null)
                throw Failures.Usage("-o needs a NAME.", "mdt template");

            printer.Output(string.Concat(BuiltinTemplates.Names.Select(each => each + "\n")));
            return ExitCode.Clean;
        }

        var template = BuiltinTemplates.IsNamedBy(given) ? given : BuiltinTemplates.Prefix + given;
        var files = FilesOf(template);
        if (folder is null)
        {
            printer.Output(files[0].Text);
            printer.Diagnostics(template, files.Count > 1 ? [BuiltinMessages.HasPartials(given)] : []);
            return ExitCode.Clean;
        }

        // Templates share partials, so one that is there already, unchanged, is no obstacle.
        var missing = files.ConvertAll(file => (Name: Path.Join(folder, file.Path), Bytes: TextEncoding.Utf8.Encode(file.Text, file.Path)))
            .FindAll(file => TextFile.TryRead(console.FullPath(file.Name), file.Name) is not { } there
                || (there.Bytes.AsSpan().SequenceEqual(file.Bytes) ? false : throw BuiltinMessages.CopyExists(file.Name)));
        missing.ForEach(file => AtomicFile.Create(console.FullPath(file.Name), file.Name, file.Bytes));
        printer.Output(string.Concat(missing.Select(file => $"{SafeText.Line(file.Name)}  created\n")));
        return ExitCode.Clean;
    }

    private static List<(string Path, string Text)> FilesOf(string template)
    {
        try
        {
            return BuiltinTemplates.FilesOf(template);
        }
        catch (TemplateException error)
        {
            throw new ToolException(template, error.Diagnostics);
        }
    }
}
