using System.Collections.Concurrent;
using MdTemplates.Files.Projects.State;
using MdTemplates.Files.Storage;
using MdTemplates.Syntax.Composition;

namespace MdTemplates.Files.Projects;

/// <summary>Waits for someone else to change a project's files. What changes during a run is kept for the next wait.</summary>
internal sealed class ProjectWatcher : IDisposable
{
    /// <summary>Editors and git save in several steps.</summary>
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(250);

    private readonly ProjectFolder folder;
    private readonly FileSystemWatcher watcher;
    private readonly ConcurrentDictionary<string, bool> touched = [];
    private readonly ManualResetEventSlim signal = new();

    public ProjectWatcher(ProjectFolder folder)
    {
        this.folder = folder;
        watcher = new FileSystemWatcher(folder.Root) { IncludeSubdirectories = true };
        watcher.Changed += (_, change) => Note(Directory.Exists(change.FullPath) ? [] : [change.FullPath]);
        watcher.Created += (_, change) => Note(change.FullPath);
        watcher.Deleted += (_, change) => Note(change.FullPath);
        watcher.Renamed += (_, change) => Note(change.OldFullPath, change.FullPath);

        // Events were lost, so anything may have changed.
        watcher.Error += (_, _) => Note(Path.Join(folder.Root, ProjectFolder.Settings));
        watcher.EnableRaisingEvents = true;
    }

    /// <param name="written">What the last run wrote.</param>
    /// <param name="stop">Ends the wait with an <see cref="OperationCanceledException"/>.</param>
    public void Wait(IReadOnlyDictionary<string, string> written, CancellationToken stop)
    {
        List<string> paths;
        do
        {
            signal.Wait(stop);
            do
            {
                signal.Reset();
            }
            while (signal.Wait(Quiet, stop));

            paths = [.. touched.Keys.Where(path => touched.TryRemove(path, out _))];
        }
        while (paths.TrueForAll(path => IsOwn(path, written)));
    }

    // The signal has no handle to free, and a late event may still set it.
    public void Dispose() => watcher.Dispose();

    private static bool IsOwn(string path, IReadOnlyDictionary<string, string> written)
    {
        try
        {
            return written.TryGetValue(path, out var print) ? Fingerprint.OfFile(path) == print : Directory.Exists(path) && written.Keys.Any(file => RealPath.IsInside(file, path));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private void Note(params string[] paths)
    {
        foreach (var path in paths.Where(path => !path.EndsWith(AtomicFile.DraftSuffix, StringComparison.Ordinal) && folder.NameOf(path).Split('/')[0] is not (".mdt" or ".git")))
        {
            touched[path] = true;
            signal.Set();
        }
    }
}
