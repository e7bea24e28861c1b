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
    public static void Replace(string path, string name, byte[] bytes, byte[] expected) =>
        Write(path, name, bytes, real => File.Exists(real) && File.ReadAllBytes(real).AsSpan().SequenceEqual(expected));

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

    /// <summary>Throws for a read-only file, which a rename would replace, since that asks only the folder for permission.</summary>
    public static void DemandWritable(string path) => File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();

    private static void Swap(string path, string name, byte[] bytes, Func<string, bool> isAsExpected)
    {
        var exists = File.Exists(path);
        if (exists)
        {
            DemandWritable(path);
        }

        // The draft's name is fixed, so that the next write clears away what a killed run left.
        var file = Path.GetFileName(path);
        var draft = Path.Join(Path.GetDirectoryName(path), $".{Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(file)), 0, 8)}{DraftSuffix}");
        File.Delete(draft);
        try
        {
            BeforeStep.Value?.Invoke($"draft {name}");
            WriteDraft(draft, bytes, exists ? path : null);
            BeforeStep.Value?.Invoke($"rename {name}");
            if (!isAsExpected(path))
            {
                throw FileMessages.ChangedMeanwhile(name);
            }

            if (exists && OperatingSystem.IsWindows())
            {
                File.Replace(draft, path, destinationBackupFileName: null);
            }
            else
            {
                File.Move(draft, path, overwrite: true);
            }
        }
        finally
        {
            File.Delete(draft);
        }
    }

    private static void WriteDraft(string draft, byte[] bytes, string? original)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (original is not null && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = File.GetUnixFileMode(original);
        }

        using var stream = new FileStream(draft, options);

        // Creating with the mode keeps a private file private; setting it again undoes the umask.
        if (!OperatingSystem.IsWindows() && options.UnixCreateMode is { } mode)
        {
            File.SetUnixFileMode(stream.SafeFileHandle, mode);
        }

        stream.Write(bytes);
        stream.Flush(flushToDisk: true);
    }
}
