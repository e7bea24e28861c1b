using System.Runtime.InteropServices;
using MdTemplates.Cli.Printing;
using MdTemplates.Files.Projects;

namespace MdTemplates.Cli.Projects;

/// <summary>Runs a project once or after each change, and prints what happened.</summary>
internal sealed class ProjectSession(ProjectFolder folder, ToolConsole console)
{
    private readonly Printer printer = new(console);

    public ProjectOptions Options { get; init; } = new();

    /// <summary>What <c>--project</c> said, for the commands that the report offers.</summary>
    public string? FolderArgument { get; init; }

    public bool AsJson { get; init; }

    /// <summary>The report is GitHub's workflow commands.</summary>
    public bool Annotates { get; init; }

    /// <summary>A line for each document, without its changes.</summary>
    public bool IsBrief { get; init; }

    /// <summary>A stale document fails the run.</summary>
    public bool Checks { get; init; }

    public int Run()
    {
        ProjectReport report;
        try
        {
            report = Sync(CancellationToken.None);
        }
        catch (Exception exception) when (Annotates)
        {
            Print(Failures.Of(exception));
            return ExitCode.Error;
        }

        Print(report);
        var isUnsettled = report.Count(DocumentState.Review) + report.Count(DocumentState.Orphan) > 0 || (Checks && report.Count(DocumentState.Stale) > 0);
        return report.HasErrors ? ExitCode.Error : isUnsettled ? ExitCode.Review : ExitCode.Clean;
    }

    public int Watch()
    {
        if (folder.TryRead(ProjectFolder.Settings) is null)
            throw ProjectMessages.NoProject(folder.Root);

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(console.Stop);
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
        {
            // A second Ctrl-C ends the process at once.
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        });
        using var watcher = new ProjectWatcher(folder, warning => printer.Diagnostics(ProjectFolder.Settings, [warning]));
        try
        {
            while (true)
                watcher.Wait(Round(stop.Token), stop.Token);
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            return ExitCode.Clean;
        }
    }

    private IReadOnlyDictionary<string, string> Round(CancellationToken stop)
    {
        try
        {
            var report = Sync(stop);
            Print(report);
            return report.Written;
        }
        catch (Exception exception) when (!stop.IsCancellationRequested)
        {
            Print(Failures.Of(exception));
            return new Dictionary<string, string>();
        }
    }

    private ProjectReport Sync(CancellationToken stop)
    {
        using var bar = new ProgressBar(console.Error, TimeSpan.FromSeconds(1));
        return ProjectRun.Run(folder, Options with
        {
            Progress = console.ErrorIsTerminal && console.Variable("TERM") != "dumb" ? bar.Show : null,
            Parallelism = new ParallelOptions { MaxDegreeOfParallelism = Options.Parallelism.MaxDegreeOfParallelism, CancellationToken = stop },
        });
    }

    private string ChangesOf(DocumentReport document) =>
        new ChangeReport(document.File, printer.Palette).Of(document.Changes) + Wording.WhoEdited(document.Changes, document.EditedBy)
        + AnswerOffer.Of(document, Options, FolderArgument);

    private void Print(ToolException failure)
    {
        if (Annotates)
            printer.Output(new ProjectAnnotations(folder.Root, console).Of(failure));
        else
            printer.Diagnostics(failure.Origin, failure.Diagnostics);
    }

    private void Print(ProjectReport report)
    {
        if (Annotates)
        {
            // The runner obeys commands in plain lines of both streams, so users' text appears in annotations only.
            printer.Output(new ProjectAnnotations(folder.Root, console).Of(report, Options.Write, Checks) + ProjectText.Summary(report, Options.Write));
            return;
        }

        if (AsJson)
            printer.Json(ProjectJson.Of(report, Options.Write));

        foreach (var document in report.Documents.Where(each => each.State != DocumentState.Current))
        {
            if (!AsJson)
                printer.Output(ProjectText.Line(document, Options.Write) + (IsBrief ? "" : ChangesOf(document)));

            printer.Diagnostics(document.File, document.Diagnostics);
        }

        report.Problems.ForEach(problem => printer.Diagnostics(problem.File, problem.Diagnostics));
        if (!AsJson)
            printer.Output(ProjectText.Summary(report, Options.Write));
    }
}
