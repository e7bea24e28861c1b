using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.State;
using MdTemplates.Files.Projects.Syncing;
using MdTemplates.Files.Storage;

namespace MdTemplates.Files.Projects;

/// <summary>A project with its settings and templates read, and its lock held until this is disposed.</summary>
internal sealed class ProjectOpening : IDisposable
{
    private readonly WriteBatch batch = new();
    private readonly IDisposable? turn;
    private readonly Func<RunContext> plan;

    /// <exception cref="FileException">Nothing can be done, for a fault in mdt.yaml or .mdt.</exception>
    public ProjectOpening(ProjectFolder project, ProjectOptions options)
    {
        try
        {
            var folder = project.ForOneRun();
            Mappings = SettingsReader.Read(folder.TryRead(ProjectFolder.Settings) ?? throw ProjectMessages.NoProject(folder.Root));
            turn = new StateFolder(folder).Open(options.Write, options.Parallelism.CancellationToken);
            var records = new RecordStore(folder);
            var journal = new Journal(folder, records);
            journal.Recover(options.Write);

            var templates = new TemplateStore(folder);
            Mappings.ForEach(each => Faults[each] = Problem.In(() => templates.Load(each, options.Culture ?? each.Culture), each.Template));
            plan = () => new RunContext(folder, options, new Plan(folder, Mappings, templates.Paths, records), records, templates, journal);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public List<Mapping> Mappings { get; }

    /// <summary>What is wrong with each mapping's template, if anything.</summary>
    public Dictionary<Mapping, Problem?> Faults { get; } = [];

    /// <summary>Finds the documents as the disk has them now.</summary>
    public RunContext Planned() => plan();

    public void Dispose()
    {
        turn?.Dispose();
        batch.Dispose();
    }
}
