namespace MdTemplates.Cli.Files;

/// <summary>A file that is replaced in one step, so that it is whole at every moment. Every command writes through here.</summary>
internal sealed class OutputFile(string name, ToolConsole console)
{
    /// <summary>Linux's own limit, beyond which links are taken to form a circle.</summary>
    private const int MostLinks = 40;

    public string Name => name;

    public bool IsSameAs(string other)
    {
        var comparison = OperatingSystem.IsWindows() || OperatingSystem.IsMacOS() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        try
        {
            return RealPath(name).Equals(RealPath(other), comparison);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // A path that cannot be followed is reported when it is read or written.
            return false;
        }
    }

    /// <param name="bytes">The new content.</param>
    /// <param name="expected">What the file must still hold, if the new content was made from it.</param>
    public void Write(byte[] bytes, byte[]? expected = null)
    {
        var path = FullPath(name);
        try
        {
            if (Directory.Exists(path))
                throw Failures.Folder(name);
            if (expected is null && WriteIfEmpty(path, bytes))
                return;

            Replace(RealPath(name), bytes, expected);
        }
        catch (DirectoryNotFoundException)
        {
            throw Failures.Unwritable(name, "its folder does not exist.");
        }
        catch (UnauthorizedAccessException)
        {
            throw Failures.Unwritable(name, "the file or its folder does not permit writing.");
        }
        catch (IOException exception)
        {
            throw Failures.Unwritable(name, exception.Message);
        }
    }

    // Devices and pipes must be written to, never replaced. They look like empty files, which have nothing to lose.
    private static bool WriteIfEmpty(string path, byte[] bytes)
    {
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            if (stream.CanSeek && stream.Length > 0)
                return false;

            stream.Write(bytes);
            return true;
        }
        catch (FileNotFoundException)
        {
            return false;
        }
    }

    private void Replace(string path, byte[] bytes, byte[]? expected)
    {
        var exists = File.Exists(path);
        if (expected is not null && !exists)
            throw Failures.ChangedMeanwhile(name);

        // Renaming asks only the folder for permission, and would replace a read-only file.
        if (exists)
            File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();

        var draft = Path.Join(Path.GetDirectoryName(path), $".mdt-{Path.GetRandomFileName()}.tmp");
        try
        {
            WriteDraft(draft, bytes, exists ? path : null);
            if (expected is not null && !File.ReadAllBytes(path).AsSpan().SequenceEqual(expected))
                throw Failures.ChangedMeanwhile(name);

            if (exists && OperatingSystem.IsWindows())
                File.Replace(draft, path, destinationBackupFileName: null);
            else
                File.Move(draft, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(draft))
                File.Delete(draft);
        }
    }

    private static void WriteDraft(string draft, byte[] bytes, string? original)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (original is not null && !OperatingSystem.IsWindows())
            options.UnixCreateMode = File.GetUnixFileMode(original);

        using var stream = new FileStream(draft, options);

        // Creating with the mode keeps a private file private; setting it again undoes the umask.
        if (!OperatingSystem.IsWindows() && options.UnixCreateMode is { } mode)
            File.SetUnixFileMode(stream.SafeFileHandle, mode);

        stream.Write(bytes);
        stream.Flush(flushToDisk: true);
    }

    private string FullPath(string argument) =>
        argument.Length > 0 ? Path.GetFullPath(Path.Combine(console.Folder, argument)) : throw Failures.Usage("A file name is empty.");

    private string RealPath(string argument) => FollowLinks(FullPath(argument), MostLinks);

    // File.ResolveLinkTarget leaves linked folders unresolved, and so takes a ".." in a target to the wrong parent.
    private static string FollowLinks(string path, int links)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;

        var folder = FollowLinks(parent, links);
        var entry = Path.GetFullPath(Path.Join(folder, Path.GetFileName(path)));
        if (new FileInfo(entry).LinkTarget is not { } target)
            return entry;

        return links > 0 ? FollowLinks(Path.Combine(folder, target), links - 1) : throw new IOException("its symbolic links form a circle.");
    }
}
