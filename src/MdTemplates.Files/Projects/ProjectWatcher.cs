using System.Diagnostics;
using MdTemplates.Files.Projects.State;
using MdTemplates.Files.Projects.Watching;

namespace MdTemplates.Files.Projects;

/// <summary>
/// Waits for someone else to change a project's files. Scans find the changes, and the system's reports say when to scan.
/// What changes during a run is kept for the next wait.
/// </summary>
internal sealed class ProjectWatcher : IDisposable
{
    /// <summary>Editors and git save in several steps.</summary>
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(250);

    /// <summary>A file that never rests must not keep the others waiting.</summary>
    private static readonly TimeSpan LongestUnrest = TimeSpan.FromSeconds(2);

    private static readonly TimeSpan PollingPause = TimeSpan.FromSeconds(1);

    /// <summary>Network and container mounts may report nothing, and no fault either.</summary>
    private static readonly TimeSpan ReportedPause = TimeSpan.FromSeconds(10);

    private readonly ProjectFolder folder;
    private readonly Action<Diagnostic> warn;
    private readonly FolderEvents events;
    private WatchedFiles files;
    private volatile Dictionary<string, FileStamp> known = [];
    private bool polls;

    /// <param name="folder">The project.</param>
    /// <param name="warn">Told once, if the watch has to poll.</param>
    /// <param name="newWatcher">Stands in for the system's watcher of a folder.</param>
    public ProjectWatcher(ProjectFolder folder, Action<Diagnostic> warn, Func<string, FileSystemWatcher>? newWatcher = null)
    {
        (this.folder, this.warn) = (folder, warn);
        events = new FolderEvents(folder, path => known.ContainsKey(path), newWatcher ?? (root => new FileSystemWatcher(root)));
        files = new WatchedFiles(folder);
        known = files.Scan();
    }

    /// <param name="written">The fingerprints of what the last run wrote.</param>
    /// <param name="stop">Ends the wait with an <see cref="OperationCanceledException"/>.</param>
    public void Wait(IReadOnlyDictionary<string, string> written, CancellationToken stop)
    {
        while (true)
        {
            PollIfDeaf();
            events.Wait(polls ? PollingPause : ReportedPause, stop);
            var start = Stopwatch.GetTimestamp();
            if (!Changes().TrueForAll(path => IsOwn(path, written)))
            {
                break;
            }

            // However busy the folder and however large the project, scans take no more than a third of the time.
            Pause(Stopwatch.GetElapsedTime(start) * 2, stop);
        }

        AwaitQuiet(stop);
        FindFilesAgain();
    }

    public void Dispose() => events.Dispose();

    private static bool IsOwn(string path, IReadOnlyDictionary<string, string> written)
    {
        try
        {
            return written.TryGetValue(path, out var print) && Fingerprint.OfFile(path) == print;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    private static void Pause(TimeSpan time, CancellationToken stop)
    {
        stop.WaitHandle.WaitOne(time);
        stop.ThrowIfCancellationRequested();
    }

    private void PollIfDeaf()
    {
        if (!polls && events.Failure is { } cause)
        {
            // This gives back the watches that other programs are short of too.
            events.Dispose();
            polls = true;
            warn(WatchMessages.Polling(cause));
        }
    }

    // A report also tells of a change that kept the file's size and time.
    private List<string> Changes()
    {
        var (touched, before) = (events.TakeTouched(), known);
        var now = known = files.Scan();
        var changed = before.Keys.Union(now.Keys).Where(path => before.GetValueOrDefault(path) != now.GetValueOrDefault(path));
        return [.. changed.Union(touched)];
    }

    private void AwaitQuiet(CancellationToken stop)
    {
        var start = Stopwatch.GetTimestamp();
        do
        {
            Pause(Quiet, stop);
        }
        while (Changes().Count > 0 && Stopwatch.GetElapsedTime(start) < LongestUnrest);
    }

    // A file keeps the stamp that it had before it was read here, so a change in between is not missed.
    private void FindFilesAgain()
    {
        files = new WatchedFiles(folder);
        known = files.Scan().ToDictionary(file => file.Key, file => known.GetValueOrDefault(file.Key, file.Value));
    }
}
