using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Cli.Asking;
using MdTemplates.Cli.Files;
using MdTemplates.Cli.Json;
using MdTemplates.Cli.Models;
using MdTemplates.Cli.Printing;
using MdTemplates.Cli.Projects;
using MdTemplates.Files.Projects;
using MdTemplates.Files.Reviewing;
using MdTemplates.Files.Storage;
using MdTemplates.Syntax;

namespace MdTemplates.Cli.Commands;

internal sealed class SyncCommand : TemplateCommand
{
    private readonly Argument<string> data;
    private readonly Argument<string> document;
    private readonly Option<bool> write;
    private readonly Option<bool> partial;
    private readonly Option<bool> interactive;
    private readonly Option<bool> json;
    private readonly Option<string> baseData;
    private readonly Option<string[]> only;
    private readonly Option<string[]> accept;
    private readonly Option<string[]> sameItems;
    private readonly Option<string[]> newItems;
    private readonly Option<double> minimumConfidence;
    private readonly Option<string> modelAnswer;
    private readonly EditedByOption editedBy = new();
    private readonly KeyOption keys = new();
    private readonly ProjectArguments project = new();
    private readonly ModelArguments ai = new();

    public SyncCommand()
        : base(
            "sync",
            "Show the changes that an edited document makes to its data, and save them with --write. With no files, sync the whole project.",
            "mdt sync post.mdx post.json post.md",
            "mdt sync post.mdx post.json post.md --accept 'tags[2]' --write",
            "mdt sync --write")
    {
        data = AddFile("DATA", "The current data: JSON, YAML, TOML, or Markdown with front matter.");
        document = AddFile("DOCUMENT", "The edited Markdown.");
        write = AddOption(new Option<bool>("--write") { Description = "Save DATA if the result is clean." });
        partial = AddOption(new Option<bool>("--partial") { Description = "With --write, save the safe changes even if the result needs review." });
        interactive = AddOption(new Option<bool>("--interactive", "-i") { Description = "Ask about each change and doubt, then offer to save." });
        json = AddOption(new Option<bool>("--json") { Description = "Print the whole result as JSON." });
        baseData = AddOption(new Option<string>("--base") { HelpName = "FILE", Description = "The data that DOCUMENT was rendered from, if DATA has changed since." });
        only = AddOption(new Option<string[]>("--only") { HelpName = "PATH", Description = "Take only the changes at or below this data path. Repeatable." });
        accept = AddOption(new Option<string[]>("--accept") { HelpName = "PATH", Description = "Take the held changes at or below this data path; in a project, those of this document. Repeatable." });
        sameItems = AddOption(new Option<string[]>("--same")
        {
            HelpName = "PATH",
            Description = "The item held at this path is the same one, and keeps its hidden fields; in a project, DOCUMENT:PATH. Repeatable.",
        });
        newItems = AddOption(new Option<string[]>("--new")
        {
            HelpName = "PATH",
            Description = "The item held at this path is a new one, and the old one goes; in a project, DOCUMENT:PATH. Repeatable.",
        });
        Options.Add(keys);
        minimumConfidence = AddOption(new Option<double>("--min-confidence")
        {
            HelpName = "N",
            Description = "Hold each change whose confidence is below N, from 0 to 1.",
            CustomParser = ParseConfidence,
        });
        Options.Add(editedBy);
        foreach (var option in ai.Options.Concat(project.Options))
            Options.Add(option);
        modelAnswer = AddOption(new Option<string>("--ai-answer")
        {
            HelpName = "WORD",
            Description = "Take the model's answer that an earlier run showed, and ask no model. The command that it offers has the word.",
        });
        foreach (var argument in Arguments)
            argument.Arity = ArgumentArity.ZeroOrOne;
    }

    public override int Run(ParseResult line, ToolConsole console)
    {
        if (line.GetValue(interactive))
        {
            Option[] others = [partial, json, only, accept, sameItems, newItems, modelAnswer, .. ai.Options, .. project.Actions];
            ProjectArguments.Refuse(line, others, "cannot go with --interactive");
        }

        if (line.GetValue(Template) is null)
        {
            Option[] forFiles = [Syntax, Section, PassThrough, baseData, only, keys, minimumConfidence, modelAnswer, .. ai.Options];
            ProjectArguments.Refuse(line, forFiles, "needs TEMPLATE, DATA and DOCUMENT");
            var options = new ProjectOptions
            {
                Write = line.GetValue(write),
                Partial = line.GetValue(partial),
                Accept = line.GetValue(accept) ?? [],
                Answers = ProjectArguments.ReadAnswers(line, sameItems, newItems),
                EditedBy = editedBy.Read(line),
                Culture = Culture.Read(line),
            };
            return line.GetValue(interactive)
                ? new InteractiveSync(new ProjectDesk(project.FolderOf(line, console), options), console).Run()
                : project.Run(line, console, options, line.GetValue(json));
        }

        ProjectArguments.Refuse(line, project.Options, "is for a project, and takes no TEMPLATE, DATA or DOCUMENT");
        if (line.GetValue(document) is null)
            throw Failures.Usage($"{(line.GetValue(data) is null ? data : document).Name} is missing.", "mdt sync");

        return SyncFiles(line, console);
    }

    private int SyncFiles(ParseResult line, ToolConsole console)
    {
        var request = Read(line);
        var template = ReadTemplate(line, console);
        var current = InputFile.ReadData(request.Data, console);
        var values = template.DataOf(current);
        var page = InputFile.Read(request.Document, console);
        request = request.WithPathsOf(values);
        if (request.Keys is not null)
            template.RequireKeys(request.Keys, values);

        var options = new SyncOptions
        {
            Base = request.Base is null ? null : template.DataOf(InputFile.ReadData(request.Base, console)),
            EditedBy = request.EditedBy,
            Paths = request.Only.Count > 0 ? request.Only : null,
            MinimumConfidence = request.MinimumConfidence,
            Accept = request.Accept,
            Keys = request.Keys,
            SameItems = request.SameItems,
            NewItems = request.NewItems,
            ModelAnswer = request.ModelAnswer,
            AllowsUnknownPaths = true,
        };
        if (line.GetValue(interactive))
            return new InteractiveSync(new FileDesk(template.Compiled, current.File, page, options) { KeepsPage = true }, console).Run();

        var printer = new Printer(console);
        var model = request.ModelAnswer is null ? ai.Read(line, console) : ai.WithoutServer(line);
        SyncResult<JsonNode> Sync(SyncOptions how) => model is null
            ? template.Sync(values, page.Name, page.Text, current.Guarding(how))
            : template.Sync(values, page.Name, page.Text, current.Guarding(how), model);

        var result = Sync(options);
        var failure = UnusedPath(only.Name, request.Only, page, result.Changes)
            ?? UnusedPath(accept.Name, request.Accept, page, result.Changes)
            ?? UnusedPath(sameItems.Name, request.SameItems, page, result.Changes)
            ?? UnusedPath(newItems.Name, request.NewItems, page, result.Changes);
        if (failure is not null)
        {
            // The path may be right, and the model's call have failed.
            printer.Diagnostics(page.Name, model is null ? [] : result.Diagnostics);
            throw failure;
        }

        // Some changes have no place in the data, and no command may be offered for those.
        var offers = !line.GetValue(json) && result.Changes.Any(change => change.IsHeld);
        var acceptingAll = options with { Accept = [""], ModelAnswer = result.ModelAnswer };
        HashSet<string> stuck = offers ? [.. Sync(acceptingAll).Changes.Where(change => change.IsHeld).Select(change => change.Path)] : [];
        var saved = request.Write && (result.Status == ResultStatus.Clean || request.Partial) && current.Save(result.Data);
        result = current.Plain(result);

        if (line.GetValue(json))
            printer.Json(ResultJson.Of(result));
        else
            printer.Output(new ChangeReport(page.Name, printer.Palette).Of(result.Changes) + Wording.WhoEdited(result.Changes, result.EditedBy));

        printer.Diagnostics(page.Name, result.Diagnostics);
        if (!line.GetValue(json))
            printer.Output(SyncSummary.Of(request, result, saved, stuck));

        return ExitCode.Of(result.Status);
    }

    private SyncRequest Read(ParseResult line)
    {
        var request = new SyncRequest(line.GetRequiredValue(Template), line.GetRequiredValue(data), line.GetRequiredValue(document))
        {
            Syntax = line.GetValue(Syntax),
            Section = line.GetValue(Section),
            Culture = line.GetValue(Culture),
            PassThrough = line.GetValue(PassThrough) ?? [],
            Keys = keys.Read(line),
            SameItems = line.GetValue(sameItems) ?? [],
            NewItems = line.GetValue(newItems) ?? [],
            Base = line.GetValue(baseData),
            EditedBy = editedBy.Read(line) ?? EditedBy.Auto,
            Only = line.GetValue(only) ?? [],
            Accept = line.GetValue(accept) ?? [],
            MinimumConfidence = line.GetValue(minimumConfidence),
            ModelFlags = ai.Given(line),
            ModelAnswer = line.GetValue(modelAnswer),
            Write = line.GetValue(write),
            Partial = line.GetValue(partial),
        };
        RefuseInputTwice((Template.Name, request.Template), (data.Name, request.Data), (document.Name, request.Document), (baseData.Name, request.Base));
        if (line.GetValue(interactive) && request.Words().Contains(InputFile.StandardInput))
            throw Failures.Usage("--interactive reads its answers from standard input, so no file can be '-'.", "mdt sync");
        if (request.Write && request.Data == InputFile.StandardInput)
            throw Failures.WriteToInput();

        return request;
    }

    // A mistyped path would otherwise select nothing and be reported as clean.
    private static ToolException? UnusedPath(string option, IReadOnlyList<string> paths, TextFile page, IReadOnlyList<Change> changes) =>
        paths.FirstOrDefault(path => !changes.Any(change => DataPath.IsWithin(change.Path, path))) is { } unused ? Failures.NoSuchChange(page.Name, option, unused) : null;

    private static double ParseConfidence(ArgumentResult result)
    {
        var text = result.Tokens[0].Value;
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) || number is not (>= 0 and <= 1))
            result.AddError($"--min-confidence is '{text}'; expected a number from 0 to 1, such as 0.9.");

        return number;
    }
}
