using System.Diagnostics;

namespace MdTemplates.Files.Storage;

/// <summary>
/// Lets one thread of one process at a time replace a folder's files. The lock is on the folder, since a replaced file is another
/// file, and the system frees it when a run is killed. A named Mutex would not do: in a native program it is for one process only.
/// </summary>
internal static class FolderLock
{
    private const string LockFile = ".lock" + AtomicFile.DraftSuffix;

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    [ThreadStatic]
    private static HashSet<string>? held;

    /// <param name="folder">Its real path.</param>
    /// <param name="work">May ask for the same lock again.</param>
    /// <exception cref="IOException">Another run keeps the lock.</exception>
    public static void Hold(string folder, Action work)
    {
        if (!(held ??= []).Add(folder))
        {
            work();
            return;
        }

        try
        {
            if (!Posix.IsPresent || !TryOnFolder(folder, work))
            {
                OnFile(folder, work);
            }
        }
        finally
        {
            held.Remove(folder);
        }
    }

    /// <summary>Where a folder cannot be locked, as on Windows, a file stands in for it, which goes when it is closed.</summary>
    public static void OnFile(string folder, Action work)
    {
        var path = Path.Join(folder, LockFile);
        FileStream? file = null;
        Await(() => (file = TryOpen(path)) is not null);
        using (file)
        {
            work();
        }
    }

    private static bool TryOnFolder(string folder, Action work)
    {
        using var handle = Posix.OpenFolder(folder);
        if (handle is null || Posix.TryLock(handle) is not { } isLocked)
        {
            return false;
        }

        Await(() => isLocked || Posix.TryLock(handle) == true);
        try
        {
            work();
            return true;
        }
        finally
        {
            Posix.Unlock(handle);
        }
    }

    private static FileStream? TryOpen(string path)
    {
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, bufferSize: 0, FileOptions.DeleteOnClose);
        }
        catch (IOException error) when (error is not DirectoryNotFoundException)
        {
            return null;
        }
        catch (UnauthorizedAccessException) when (OperatingSystem.IsWindows())
        {
            // Windows says this of a file that is just being deleted.
            return null;
        }
    }

    private static void Await(Func<bool> isOurs)
    {
        var (start, pause) = (Stopwatch.GetTimestamp(), default(SpinWait));
        while (!isOurs())
        {
            if (Stopwatch.GetElapsedTime(start) > LongestWait)
            {
                throw new IOException("another run keeps its folder locked.");
            }

            pause.SpinOnce();
        }
    }
}
