using System.Text.Json.Nodes;
using MdTemplates.Files.Json;

namespace MdTemplates.Files.Projects.State;

/// <summary>The .mdt folder: its version and its lock.</summary>
internal sealed class StateFolder(ProjectFolder folder)
{
    public const int Format = 2;

    private const string Version = ".mdt/version";
    private const string Attributes = ".mdt/.gitattributes";
    private const string Ignore = ".mdt/.gitignore";
    private const string LockFile = ".mdt/lock";

    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(2);

    /// <summary>Waits for other runs. One that only reads shares the lock, and goes without if there is none.</summary>
    public IDisposable? Open(bool writes, CancellationToken stop)
    {
        CheckVersion();
        var turn = Lock(writes, stop);
        try
        {
            if (writes && folder.TryRead(Ignore) is null)
            {
                folder.Write(Ignore, "/lock\n/journal/\n*.mdt-tmp\n");
            }

            if (!CheckVersion() && writes)
            {
                folder.Write(Attributes, "* linguist-generated\n");
                folder.Write(Version, $"{Format}\n");
            }

            return turn;
        }
        catch
        {
            turn?.Dispose();
            throw;
        }
    }

    public static JsonObject? ReadJson(ProjectFolder folder, string file)
    {
        if (folder.TryRead(file) is not { } stored)
        {
            return null;
        }

        try
        {
            return JsonParser.Parse(stored.Text, file) as JsonObject ?? throw new FileException(file);
        }
        catch (FileException)
        {
            throw ProjectMessages.DamagedState(file, stored.Text);
        }
    }

    // False while it has none, or an earlier one.
    private bool CheckVersion()
    {
        if (folder.TryRead(Version) is not { } file)
        {
            return false;
        }

        var version = int.TryParse(file.Text.Trim(), out var number) && number > 0 ? number : throw ProjectMessages.DamagedState(Version, file.Text);
        return version <= Format ? version == Format : throw ProjectMessages.Newer(Version, version, Format);
    }

    // The system frees the lock of a killed run, so the file may stay.
    private FileStream? Lock(bool writes, CancellationToken stop)
    {
        var path = folder.PathOf(LockFile);
        if (!File.Exists(path))
        {
            if (!writes)
            {
                return null;
            }

            ProjectFolder.Step("create", LockFile, () =>
            {
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                TryOpen(path, FileMode.OpenOrCreate, writes)?.Dispose();
            });
        }

        for (var end = DateTime.UtcNow + LongestWait; DateTime.UtcNow < end && !stop.IsCancellationRequested; Thread.Sleep(50))
        {
            if (TryOpen(path, FileMode.Open, writes) is { } turn)
            {
                return turn;
            }
        }

        throw ProjectMessages.Locked(LockFile);
    }

    private static FileStream? TryOpen(string path, FileMode mode, bool writes)
    {
        try
        {
            return writes ? new FileStream(path, mode, FileAccess.ReadWrite, FileShare.None) : new FileStream(path, mode, FileAccess.Read, FileShare.Read);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw FileMessages.Unwritable(LockFile, error.Message);
        }
    }
}
