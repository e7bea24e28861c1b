using System.CommandLine;
using System.Text.Json.Nodes;
using MdTemplates.Cli.Files;
using MdTemplates.Cli.Json;
using MdTemplates.Cli.Printing;
using MdTemplates.Files;
using MdTemplates.Files.Views;
using MdTemplates.Syntax;

namespace MdTemplates.Cli.Commands;

internal sealed class ViewCommand : ToolCommand
{
    private readonly Argument<string> view;
    private readonly Argument<string> id;
    private readonly Argument<string> document;
    private readonly Option<string> store;
    private readonly Option<string> saveBase;
    private readonly Option<string> baseData;
    private readonly Option<bool> write;
    private readonly Option<bool> partial;
    private readonly Option<bool> json;
    private readonly Option<string[]> accept;
    private readonly EditedByOption editedBy = new();
    private readonly CultureOption culture = new();

    public ViewCommand()
        : base(
            "view",
            "Render an entity with its related entities, or sync the edited page back into their files.",
            "mdt view '[Tag].mdx' maps --save-base maps.json > maps.md",
            "mdt view '[Tag].mdx' maps maps.md --base maps.json --write")
    {
        view = AddFile("VIEW", "The template, named for its type, such as [Tag].mdx.");
        id = AddFile("ID", "The entity's $id, or its file's name without the extension.");
        document = AddFile("DOCUMENT", "The edited page, or '-' for standard input. Without it, the page is rendered.", optional: true);
        store = AddOption(new Option<string>("--store") { HelpName = "FOLDER", Description = "The folder that holds a folder for each type. By default, VIEW's." });
        saveBase = AddOption(new Option<string>("--save-base") { HelpName = "FILE", Description = "When rendering, write the page's data to this JSON file, for --base." });
        baseData = AddOption(new Option<string>("--base") { HelpName = "FILE", Description = "The data that DOCUMENT was rendered from, so that later changes to the entities stay. --write keeps it up to date." });
        write = AddOption(new Option<bool>("--write") { Description = "Save the entities if the result is clean." });
        partial = AddOption(new Option<bool>("--partial") { Description = "With --write, save the safe changes even if the result needs review." });
        json = AddOption(new Option<bool>("--json") { Description = "Print the sync's result as JSON." });
        accept = AddOption(new Option<string[]>("--accept") { HelpName = "PATH", Description = "Take the held changes at or below this data path. Repeatable." });
        Options.Add(editedBy);
        Options.Add(culture);
    }

    public override int Run(ParseResult line, ToolConsole console)
    {
        var (viewName, pageName) = (line.GetRequiredValue(view), line.GetValue(document));
        Option[] unusable = pageName is null ? [baseData, write, partial, json, accept, editedBy] : [saveBase];
        if (Array.Find(unusable, option => line.GetResult(option) is { Implicit: false }) is { } misplaced)
            throw Failures.Usage($"{misplaced.Name} {(pageName is null ? "needs a" : "cannot go with a")} DOCUMENT.", "mdt view");
        if (pageName == InputFile.StandardInput && line.GetValue(baseData) == InputFile.StandardInput)
            throw Failures.InputTwice(document.Name, baseData.Name);

        try
        {
            var entities = line.GetValue(store) is { } folder ? new FileEntityStore(console.FullPath(folder)) : null;
            var loaded = EntityView.Of(InputFile.Read(viewName, console), entities, culture.Read(line));
            return pageName is null ? Render(loaded, line, console) : Sync(loaded, pageName, line, console);
        }
        catch (KeyNotFoundException error)
        {
            throw ViewMessages.NoEntity(viewName, error);
        }
        catch (TemplateException error)
        {
            throw new ToolException(viewName, error.Diagnostics);
        }
        catch (DocumentException error)
        {
            throw new ToolException(pageName ?? viewName, error.Diagnostics);
        }
    }

    private static string Line(EntityMutation mutation) =>
        SafeText.Line($"{ViewJson.Name(mutation.Kind)}  {mutation.Type} {mutation.Id}{(mutation.Field is null ? "" : $"  {mutation.Field}: {mutation.Target}")}") + "\n";

    private static string Report(ViewResult result, string page, Printer printer) =>
        new ChangeReport(page, printer.Palette).Of(result.Changes)
        + Wording.WhoEdited(result.Changes, result.EditedBy)
        + string.Concat(result.Mutations.Select(Line));

    private static string Summary(ViewResult result, bool saved, bool baseFits)
    {
        var count = Wording.Count(result.Mutations.Count, "mutation");
        var isClean = result.Status == ResultStatus.Clean;
        var verdict = isClean ? $"Clean: {count}." : $"Needs review: {count}, {result.Changes.Count(change => change.IsHeld)} held.";
        var outcome = saved ? SavedAdvice(isClean, baseFits)
            : result.Mutations.Count == 0 ? ""
            : isClean ? " Add --write to save." : " Nothing was written; --write --partial saves the safe changes.";
        return $"{verdict}{outcome}\n";
    }

    private static string SavedAdvice(bool isClean, bool baseFits) => (isClean, baseFits) switch
    {
        (true, true) => " Saved, and the base is up to date.",
        (true, false) => " Saved; render the page again before the next edit.",
        (false, true) => " Saved the safe changes. The rest is only in the page: settle it there and sync again.",
        (false, false) => " Saved the safe changes. The rest is only in the page: keep a copy, render the page again, and repeat those edits.",
    };

    private BaseFile BaseFileOf(string name, EntityView loaded, ParseResult line, ToolConsole console)
    {
        var folder = line.GetValue(store) is { } given ? console.FullPath(given) : Path.GetDirectoryName(console.FullPath(line.GetRequiredValue(view)))!;
        var file = new BaseFile(name, folder, console);
        file.RefuseEntity(loaded);
        return file;
    }

    private int Render(EntityView loaded, ParseResult line, ToolConsole console)
    {
        var target = line.GetValue(saveBase) is { } name ? BaseFileOf(name, loaded, line, console) : null;
        target?.RefuseOtherContent(line.GetRequiredValue(id));

        var (markdown, data) = loaded.RenderAsync(line.GetRequiredValue(id)).GetAwaiter().GetResult();
        target?.Write(data);
        new Printer(console).Markdown(markdown);
        return ExitCode.Clean;
    }

    private int Sync(EntityView loaded, string pageName, ParseResult line, ToolConsole console)
    {
        var page = InputFile.Read(pageName, console);
        var baseName = line.GetValue(baseData);
        var baseFile = line.GetValue(write) && baseName is not (null or InputFile.StandardInput) ? BaseFileOf(baseName, loaded, line, console) : null;
        var options = new SyncOptions
        {
            Base = baseName is null ? null : InputFile.ReadData(baseName, console).Data,
            EditedBy = editedBy.Read(line) ?? EditedBy.Auto,
            Accept = ChangePaths.Normalize(line.GetValue(accept) ?? [], new JsonObject()),
            AllowsUnknownPaths = true,
        };

        ViewResult result;
        try
        {
            result = loaded.SyncAsync(line.GetRequiredValue(id), page.Text, options).GetAwaiter().GetResult();
        }
        catch (ArgumentException error) when (baseName is not null)
        {
            throw ViewMessages.WrongBase(baseName, error);
        }

        if (options.Accept.FirstOrDefault(path => !result.Changes.Any(change => DataPath.IsWithin(change.Path, path))) is { } unused)
            throw Failures.NoSuchChange(page.Name, accept.Name, unused);

        var saved = line.GetValue(write) && result.ApplyAsync(line.GetValue(partial)).GetAwaiter().GetResult();
        var isTaken = result.Status == ResultStatus.Clean || line.GetValue(partial);
        var baseFits = isTaken && baseFile is { HasContent: true } && Refresh(baseFile, (JsonObject)options.Base!);
        var printer = new Printer(console);
        printer.Diagnostics(page.Name, result.Diagnostics);
        if (line.GetValue(json))
            printer.Json(ViewJson.Of(result, saved));
        else
            printer.Output(Report(result, page.Name, printer) + Summary(result, saved, baseFits));

        return ExitCode.Of(result.Status);

        // Against the old base, taking a saved edit back would look like no edit at all.
        bool Refresh(BaseFile file, JsonObject original)
        {
            var next = loaded.BaseAfterAsync(line.GetRequiredValue(id), page.Text, original, result, options).GetAwaiter().GetResult();
            if (next is null && !saved)
                return false;

            if (!JsonNode.DeepEquals(next, original))
                file.Write(next ?? new JsonObject { [Links.Id] = line.GetRequiredValue(id), [NextBase.Stale] = true });

            return next is not null;
        }
    }
}
