using MdTemplates.Syntax.Composition;

namespace MdTemplates.Files.Storage;

/// <summary>Writes a file in one step, so that it is whole at every moment. It keeps its permissions and symbolic links.</summary>
internal static class AtomicFile
{
    public const string DraftSuffix = ".mdt-tmp";

    /// <summary>Told the name of each step before it is taken, so that a test can make any one of them fail.</summary>
    public static AsyncLocal<Action<string>?> BeforeStep { get; } = new();

    /// <summary>Refuses unless the file still holds <paramref name="expected"/>.</summary>
    public static void Replace(string path, string name, byte[] bytes, byte[] expected) => Write(path, name, bytes, real => Holds(real, expected));

    /// <summary>Makes the folders that it needs, and refuses if the file has come to exist.</summary>
    public static void Create(string path, string name, byte[] bytes) => Write(path, name, bytes, real => !File.Exists(real), makesFolders: true);

    /// <summary>Whatever the file holds, and whether or not it exists.</summary>
    public static void Overwrite(string path, string name, byte[] bytes, bool makesFolders = false) =>
        Write(path, name, bytes, _ => true, makesFolders);

    public static bool Holds(string path, byte[] expected) => File.Exists(path) && File.ReadAllBytes(path).AsSpan().SequenceEqual(expected);

    /// <summary>Writes the file that is to take the place of <paramref name="path"/>, with that one's permissions.</summary>
    public static void WriteDraft(string path, string draft, byte[] bytes)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = 0 };
        var replaces = File.Exists(path);
        if (replaces)
        {
            // A rename would replace a read-only file, since it asks only the folder for permission.
            File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
            if (!OperatingSystem.IsWindows())
            {
                // Nobody else may open it until it has the right group.
                options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
            }
        }

        File.Delete(draft);
        using var stream = new FileStream(draft, options);
        if (replaces && !OperatingSystem.IsWindows())
        {
            Permissions.Copy(path, draft, stream.SafeFileHandle);
        }

        stream.Write(bytes);
        FlushToDisk(stream);
    }

    /// <exception cref="IOException">The disk did not take the data.</exception>
    public static void FlushToDisk(FileStream stream)
    {
        // .NET ignores a failed fsync, but only its own flush empties the drive's cache on macOS.
        if (Posix.IsPresent)
        {
            stream.Flush();
            Posix.Sync(stream.SafeFileHandle);
        }

        if (!OperatingSystem.IsLinux())
        {
            stream.Flush(flushToDisk: true);
        }
    }

    /// <summary>Puts the draft in the file's place, unless the file is no longer as expected.</summary>
    /// <remarks>After a failure that leaves no file, the draft is the only copy, and the caller must keep it.</remarks>
    public static void Commit(string path, string name, string draft, Func<string, bool> isAsExpected)
    {
        // Comparing and renaming are two steps, and no other run of ours may come between them.
        var folder = Path.GetDirectoryName(path)!;
        FolderLock.Hold(folder, () => Rename(isAsExpected(path) ? path : throw FileMessages.ChangedMeanwhile(name), name, draft));
        WriteBatch.Changed(folder, name);
    }

    private static void Write(string path, string name, byte[] bytes, Func<string, bool> isAsExpected, bool makesFolders = false)
    {
        try
        {
            var real = Directory.Exists(path) ? throw FileMessages.Folder(name) : RealPath.Of(path);
            var parents = makesFolders ? MakeFolder(Path.GetDirectoryName(real)!) : [];
            Swap(real, name, bytes, isAsExpected);
            parents.ForEach(parent => WriteBatch.Changed(parent, name));
        }
        catch (DirectoryNotFoundException)
        {
            throw FileMessages.Unwritable(name, "its folder does not exist.");
        }
        catch (UnauthorizedAccessException)
        {
            throw FileMessages.Unwritable(name, "the file or its folder does not permit writing.");
        }
        catch (IOException error)
        {
            throw FileMessages.Unwritable(name, error.Message);
        }
    }

    // Returns the folders that got a new one.
    private static List<string> MakeFolder(string folder)
    {
        List<string> parents = [];
        for (var each = folder; !Directory.Exists(each) && Path.GetDirectoryName(each) is { } parent; each = parent)
        {
            parents.Add(parent);
        }

        Directory.CreateDirectory(folder);
        return parents;
    }

    private static void Swap(string path, string name, byte[] bytes, Func<string, bool> isAsExpected)
    {
        var (draft, replaces, isWhole) = (Drafts.NewFor(path), File.Exists(path), false);
        try
        {
            BeforeStep.Value?.Invoke($"draft {name}");
            WriteDraft(path, draft, bytes);
            isWhole = true;
            BeforeStep.Value?.Invoke($"rename {name}");
            Commit(path, name, draft, isAsExpected);
        }
        finally
        {
            var isOnlyCopy = isWhole && replaces && !File.Exists(path);
            if (!isOnlyCopy)
            {
                File.Delete(draft);
            }
        }
    }

    private static void Rename(string path, string name, string draft)
    {
        var replaces = File.Exists(path);
        try
        {
            BeforeStep.Value?.Invoke($"move {name}");
            if (OperatingSystem.IsWindows() && replaces)
            {
                File.Replace(draft, path, destinationBackupFileName: null);
            }
            else
            {
                File.Move(draft, path, overwrite: true);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException && replaces && !File.Exists(path) && File.Exists(draft))
        {
            // Windows replaces in two steps, and can fail between them.
            Restore(path, name, draft);
        }
    }

    private static void Restore(string path, string name, string draft)
    {
        try
        {
            BeforeStep.Value?.Invoke($"restore {name}");
            File.Move(draft, path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw StorageMessages.OnlyDraft(name, draft, error.Message);
        }
    }
}
