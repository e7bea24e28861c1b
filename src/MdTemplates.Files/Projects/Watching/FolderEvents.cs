using System.Collections.Concurrent;
using MdTemplates.Files.Storage;

namespace MdTemplates.Files.Projects.Watching;

/// <summary>The system's reports of changes in a project, for as long as it gives them all.</summary>
internal sealed class FolderEvents : IDisposable
{
    private readonly ProjectFolder folder;
    private readonly Func<string, bool> isWatched;
    private readonly FileSystemWatcher? watcher;
    private readonly ConcurrentDictionary<string, bool> touched = [];
    private readonly ManualResetEventSlim signal = new();
    private volatile string? failure;

    public FolderEvents(ProjectFolder folder, Func<string, bool> isWatched, Func<string, FileSystemWatcher> newWatcher)
    {
        (this.folder, this.isWatched) = (folder, isWatched);
        try
        {
            watcher = newWatcher(folder.Root);
            watcher.IncludeSubdirectories = true;
            watcher.Changed += (_, change) => Touch(change.FullPath);
            watcher.Created += (_, change) => NoteEntry(change.FullPath);
            watcher.Deleted += (_, change) => NoteEntry(change.FullPath);
            watcher.Renamed += (_, change) => Array.ForEach([change.OldFullPath, change.FullPath], NoteEntry);
            watcher.Error += (_, error) => Fail(error.GetException());
            watcher.EnableRaisingEvents = true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or PlatformNotSupportedException)
        {
            Fail(error);
        }
    }

    /// <summary>Why the reports are not to be relied on; null while they are.</summary>
    public string? Failure => failure;

    /// <summary>Returns when a file may have changed since the last wait, or after the time.</summary>
    public void Wait(TimeSpan longest, CancellationToken stop)
    {
        signal.Wait(longest, stop);
        signal.Reset();
    }

    /// <summary>The watched files that were reported since the last call.</summary>
    public List<string> TakeTouched() => [.. touched.Keys.Where(path => touched.TryRemove(path, out _))];

    // The signal has no handle to free, and a late event may still set it.
    public void Dispose() => watcher?.Dispose();

    private void Touch(string path)
    {
        if (isWatched(path))
        {
            touched[path] = true;
            signal.Set();
        }
    }

    // Only a scan can tell whether a new file or folder matters.
    private void NoteEntry(string path)
    {
        Touch(path);
        if (!path.EndsWith(AtomicFile.DraftSuffix, StringComparison.Ordinal) && folder.NameOf(path).Split('/')[0] is not (".mdt" or ".git"))
        {
            signal.Set();
        }
    }

    // An overflow loses some reports, for which the next scan makes up. Any other fault loses all of a folder's, for good.
    private void Fail(Exception error)
    {
        if (error is not InternalBufferOverflowException)
        {
            failure ??= error.Message;
        }

        signal.Set();
    }
}
