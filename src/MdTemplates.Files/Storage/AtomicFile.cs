using System.Security.Cryptography;
using System.Text;
using MdTemplates.Syntax.Composition;

namespace MdTemplates.Files.Storage;

/// <summary>Writes a file in one step, so that it is whole at every moment. It keeps its permissions and symbolic links.</summary>
internal static class AtomicFile
{
    public const string DraftSuffix = ".mdt-tmp";

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    /// <summary>Told the name of each step before it is taken, so that a test can make any one of them fail.</summary>
    public static AsyncLocal<Action<string>?> BeforeStep { get; } = new();

    /// <summary>Refuses unless the file still holds <paramref name="expected"/>.</summary>
    public static void Replace(string path, string name, byte[] bytes, byte[] expected) => Write(path, name, bytes, real => Holds(real, expected));

    /// <summary>Makes the folders that it needs, and refuses if the file has come to exist.</summary>
    public static void Create(string path, string name, byte[] bytes) => Write(path, name, bytes, real => !File.Exists(real), makesFolders: true);

    /// <summary>Whatever the file holds, and whether or not it exists.</summary>
    public static void Overwrite(string path, string name, byte[] bytes, bool makesFolders = false) => Write(path, name, bytes, _ => true, makesFolders);

    private static void Write(string path, string name, byte[] bytes, Func<string, bool> isAsExpected, bool makesFolders = false)
    {
        try
        {
            var real = Directory.Exists(path) ? throw FileMessages.Folder(name) : RealPath.Of(path);
            if (makesFolders)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(real)!);
            }

            Exclusively(real, () => Swap(real, name, bytes, isAsExpected));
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

    // Comparing and renaming are two steps, and no other run of ours may come between them.
    public static void Exclusively(string path, Action write)
    {
        using var turn = new Mutex(false, $@"Global\mdt-{Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes($"{Environment.UserName}\n{path}")), 0, 12)}");
        try
        {
            if (!turn.WaitOne(LongestWait))
            {
                throw new IOException("another run is writing it.");
            }
        }
        catch (AbandonedMutexException)
        {
            // That run was killed, and the turn is ours.
        }

        try
        {
            write();
        }
        finally
        {
            turn.ReleaseMutex();
        }
    }

    public static bool Holds(string path, byte[] expected) => File.Exists(path) && File.ReadAllBytes(path).AsSpan().SequenceEqual(expected);

    /// <summary>Writes the file that is to take the place of <paramref name="path"/>, with that one's permissions.</summary>
    public static void WriteDraft(string path, string draft, byte[] bytes)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (File.Exists(path))
        {
            // A rename would replace a read-only file, since it asks only the folder for permission.
            File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
            if (!OperatingSystem.IsWindows())
            {
                options.UnixCreateMode = File.GetUnixFileMode(path);
            }
        }

        File.Delete(draft);
        using var stream = new FileStream(draft, options);

        // Creating with the mode keeps a private file private; setting it again undoes the umask.
        if (!OperatingSystem.IsWindows() && options.UnixCreateMode is { } mode)
        {
            File.SetUnixFileMode(stream.SafeFileHandle, mode);
        }

        stream.Write(bytes);
        stream.Flush(flushToDisk: true);
    }

    /// <summary>Puts the draft in the file's place, unless the file is no longer as expected.</summary>
    public static void Commit(string path, string name, string draft, Func<string, bool> isAsExpected)
    {
        if (!isAsExpected(path))
        {
            throw FileMessages.ChangedMeanwhile(name);
        }

        if (OperatingSystem.IsWindows() && File.Exists(path))
        {
            File.Replace(draft, path, destinationBackupFileName: null);
        }
        else
        {
            File.Move(draft, path, overwrite: true);
        }
    }

    private static void Swap(string path, string name, byte[] bytes, Func<string, bool> isAsExpected)
    {
        // The draft's name is fixed, so that the next write clears away what a killed run left.
        var file = Path.GetFileName(path);
        var draft = Path.Join(Path.GetDirectoryName(path), $".{Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(file)), 0, 8)}{DraftSuffix}");
        try
        {
            BeforeStep.Value?.Invoke($"draft {name}");
            WriteDraft(path, draft, bytes);
            BeforeStep.Value?.Invoke($"rename {name}");
            Commit(path, name, draft, isAsExpected);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
