using System.Text;
using DiffPlex.Renderer;
using MdTemplates.Cli.Printing;
using MdTemplates.Files;
using MdTemplates.Files.Projects;
using MdTemplates.Files.Reviewing;

namespace MdTemplates.Cli.Asking;

/// <summary><c>mdt sync --interactive</c>: goes through the edited documents, and saves each once it is settled and its diff agreed to.</summary>
internal sealed class InteractiveSync(IDesk desk, ToolConsole console)
{
    private readonly Printer printer = new(console);

    public int Run()
    {
        using var input = new StreamReader(console.Input, Encoding.UTF8, leaveOpen: true);
        var report = desk.List();
        report.Problems.ForEach(problem => printer.Diagnostics(problem.File, problem.Diagnostics));
        var edited = report.Documents.Where(each => each.State == DocumentState.Review || (each.State == DocumentState.Stale && each.Changes.Count > 0))
            .ToList();
        var (saved, failed) = (0, report.HasErrors);
        foreach (var document in edited)
        {
            try
            {
                var (isSaved, hasQuit) = Settle(document, input);
                saved += isSaved ? 1 : 0;
                if (hasQuit)
                    break;
            }
            catch (FileException exception)
            {
                printer.Diagnostics(exception.File, exception.Diagnostics);
                failed = true;
            }
        }

        printer.Output(edited.Count == 0 ? "No edits to decide.\n" : $"\nEdited documents: {saved} saved, {edited.Count - saved} left as they were.\n");
        return failed ? ExitCode.Error : saved < edited.Count ? ExitCode.Review : ExitCode.Clean;
    }

    private (bool IsSaved, bool HasQuit) Settle(DocumentReport document, TextReader input)
    {
        var page = desk.Open(document.Name);
        var interview = new Interview(document.File, page.Review(new PageEdit()), input, printer);
        if (interview.Run() is not { } decisions)
            return (false, interview.HasQuit);

        var edit = new PageEdit { Decisions = decisions };
        var plan = page.Plan(edit);
        var file = SafeText.Line(plan.DataFile);
        printer.Output(plan.Before == plan.After ? $"\n{file} stays as it is.\n" : "\n" + Diff(plan));
        string? answer;
        do
            answer = interview.ReadLine($"Save {SafeText.Line(document.Name)} to {file} [y/n]?")?.Trim().ToLowerInvariant();
        while (answer is not (null or "y" or "n" or "q"));

        if (answer != "y")
            return (false, answer != "n");

        desk.Save(document.Name, edit, plan.Consent);
        printer.Output("Saved.\n");
        return (true, false);
    }

    private string Diff(SavePlan plan)
    {
        var name = SafeText.Line(plan.DataFile);
        var lines = SafeText.Lines(UnidiffRenderer.GenerateUnidiff(plan.Before, plan.After, name, name, ignoreWhitespace: false)).Split('\n');
        return string.Join('\n', lines.Select(line => line.StartsWith('+') || line.StartsWith('-') ? line : printer.Palette.Faint(line)));
    }
}
