using System.Collections.Concurrent;

namespace MdTemplates.Files.Storage;

/// <summary>
/// What a write owes its folder: clearing away old drafts, and a sync, without which a power cut can undo the rename.
/// While a batch is open, on any thread that its owner starts, each is done once for a folder and not once for a file.
/// </summary>
internal sealed class WriteBatch : IDisposable
{
    private static readonly AsyncLocal<WriteBatch?> Current = new();

    private readonly WriteBatch? outer = Current.Value;
    private readonly ConcurrentDictionary<string, bool> swept = [];
    private readonly ConcurrentDictionary<string, string> unsynced = [];
    private readonly object syncing = new();

    public WriteBatch() => Current.Value = this;

    /// <param name="folder">Has a new entry.</param>
    /// <param name="name">What messages call the file that was written.</param>
    public static void Changed(string folder, string name)
    {
        var batch = Current.Value;
        if (batch?.swept.TryAdd(folder, true) != false)
        {
            Drafts.Sweep(folder);
        }

        if (batch is null)
        {
            Sync(folder, name);
        }
        else
        {
            batch.unsynced[folder] = name;
        }
    }

    /// <summary>Makes all writes so far last. The batch's owner calls it before reporting any as saved.</summary>
    /// <exception cref="FileException">The disk did not confirm one of them.</exception>
    public static void Flush()
    {
        if (Current.Value is not { } batch)
        {
            return;
        }

        // A thread must not go on while another is still syncing its folder.
        lock (batch.syncing)
        {
            foreach (var folder in batch.unsynced.Keys)
            {
                if (batch.unsynced.TryRemove(folder, out var name))
                {
                    Sync(folder, name);
                }
            }
        }
    }

    public void Dispose() => Current.Value = outer;

    private static void Sync(string folder, string name)
    {
        try
        {
            AtomicFile.BeforeStep.Value?.Invoke($"sync the folder of {name}");
            using var handle = Posix.IsPresent ? Posix.OpenFolder(folder) : null;
            if (handle is not null)
            {
                Posix.Sync(handle);
            }
        }
        catch (IOException error)
        {
            throw StorageMessages.Unconfirmed(name, error.Message);
        }
    }
}
