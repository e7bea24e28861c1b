using MdTemplates.Files.Projects;

namespace MdTemplates.Cli.Serving;

/// <summary>Watches a project. The server's own saves count too, since other tabs must learn of them.</summary>
internal sealed class ProjectWatch(ProjectWatcher watcher) : IWatch, IDisposable
{
    public void Wait(CancellationToken stop) => watcher.Wait(new Dictionary<string, string>(), stop);

    public void Dispose() => watcher.Dispose();
}
