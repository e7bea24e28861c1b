using System.CommandLine;
using System.Globalization;
using MdTemplates.Cli.Files;
using MdTemplates.Cli.Printing;
using MdTemplates.Cli.Projects;
using MdTemplates.Cli.Serving;
using MdTemplates.Files.Projects;
using MdTemplates.Files.Reviewing;

namespace MdTemplates.Cli.Commands;

internal sealed class ServeCommand : TemplateCommand
{
    private readonly Argument<string> data;
    private readonly Argument<string> document;
    private readonly Option<bool> noOpen;
    private readonly Option<ushort> port;
    private readonly Option<string> project;
    private readonly Option<string> baseData;
    private readonly EditedByOption editedBy = new();
    private readonly KeyOption keys = new();

    public ServeCommand()
        : base(
            "serve",
            "Review and edit pages in a browser, and save the changes to their data. With no files, serve the whole project.",
            "mdt serve",
            "mdt serve post.mdx post.json post.md --no-open")
    {
        data = AddFile("DATA", "The current data: JSON, YAML, TOML, or Markdown with front matter.");
        document = AddFile("DOCUMENT", "The edited Markdown.");
        Template.Description = "The template file, or builtin:NAME.";
        noOpen = AddOption(new Option<bool>("--no-open") { Description = "Only print the address." });
        port = AddOption(new Option<ushort>("--port")
        {
            HelpName = "N",
            Description = "The port on 127.0.0.1; by default any free one.",
            CustomParser = result =>
            {
                if (!ushort.TryParse(result.Tokens[0].Value, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
                    result.AddError($"--port is '{result.Tokens[0].Value}'; expected a number up to 65535.");

                return number;
            },
        });
        project = AddOption(ProjectArguments.NewProjectOption());
        baseData = AddOption(new Option<string>("--base")
        {
            HelpName = "FILE",
            Description = "The data that DOCUMENT was rendered from, if DATA has changed since.",
        });
        Options.Add(keys);
        Options.Add(editedBy);
        foreach (var argument in Arguments)
            argument.Arity = ArgumentArity.ZeroOrOne;
    }

    public override int Run(ParseResult line, ToolConsole console)
    {
        using var served = line.GetValue(Template) is null ? Project(line, console) : ThreeFiles(line, console);
        ServeSession.Run(served, line.GetValue(port), opensBrowser: !line.GetValue(noOpen), console);
        return ExitCode.Clean;
    }

    private Served Project(ParseResult line, ToolConsole console)
    {
        ProjectArguments.Refuse(line, [Syntax, Section, PassThrough, baseData, keys], "needs TEMPLATE, DATA and DOCUMENT");
        var folder = ProjectArguments.FolderOf(line.GetValue(project), console);
        if (folder.TryRead(ProjectFolder.Settings) is null)
            throw ProjectMessages.NoProject(folder.Root);

        var options = new ProjectOptions { EditedBy = editedBy.Read(line), Culture = Culture.Read(line) };
        var watch = new ProjectWatch(new ProjectWatcher(folder, warning => new Printer(console).Diagnostics(ProjectFolder.Settings, [warning])));
        return new Served(Path.GetFileName(Path.TrimEndingDirectorySeparator(folder.Root)), new ProjectDesk(folder, options), watch);
    }

    private Served ThreeFiles(ParseResult line, ToolConsole console)
    {
        ProjectArguments.Refuse(line, [project], "is for a project, and takes no TEMPLATE, DATA or DOCUMENT");
        if (line.GetValue(document) is null)
            throw Failures.Usage($"{(line.GetValue(data) is null ? data : document).Name} is missing.", "mdt serve");
        if (new[] { Template, data, document }.Select(line.GetValue).Append(line.GetValue(baseData)).Contains(InputFile.StandardInput))
            throw Failures.Usage("mdt serve works on files, so it takes no '-'.", "mdt serve");

        var template = ReadTemplate(line, console);
        var current = InputFile.ReadData(line.GetRequiredValue(data), console);
        var page = InputFile.Read(line.GetRequiredValue(document), console);
        var options = new SyncOptions
        {
            Base = line.GetValue(baseData) is { } name ? template.DataOf(InputFile.ReadData(name, console)) : null,
            EditedBy = editedBy.Read(line) ?? EditedBy.Auto,
            Keys = keys.Read(line),
        };
        if (options.Keys is not null)
            template.RequireKeys(options.Keys, template.DataOf(current));

        var desk = new FileDesk(template.Compiled, current.File, page, options);
        return new Served(Path.GetFileName(page.Name), desk, new FileWatch(current.File.Path!, page.Path!)) { OnlyDocument = page.Name };
    }
}
