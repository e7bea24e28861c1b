namespace MdTemplates.Files.Projects.Watching;

/// <summary>What tells, without reading a file, that it changed. A missing file has the default one.</summary>
internal readonly record struct FileStamp(long Length, DateTime Written, UnixFileMode Mode)
{
    public static FileStamp Of(FileInfo file) => file.Exists ? new(file.Length, file.LastWriteTimeUtc, file.UnixFileMode) : default;
}
