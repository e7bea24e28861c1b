using MdTemplates.Messages;

namespace MdTemplates.Syntax.Composition;

/// <summary>Reads a file or a stream whole, unless it is too large for that or never ends.</summary>
internal static class BoundedBytes
{
    /// <exception cref="IOException">The file cannot be read, or is past the limit.</exception>
    public static byte[] Read(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read, bufferSize: 0);
        return Read(file);
    }

    /// <exception cref="IOException">The stream cannot be read, or is past the limit.</exception>
    public static byte[] Read(Stream stream)
    {
        var expected = stream.CanSeek ? stream.Length : 0;
        using var bytes = new MemoryStream(Checked(expected));
        Span<byte> piece = stackalloc byte[16 * 1024];
        while (stream.Read(piece) is > 0 and var count)
        {
            Checked(bytes.Length + count);
            bytes.Write(piece[..count]);
        }

        return bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
    }

    private static int Checked(long length) => length <= TemplateLimits.MaxFileBytes ? (int)length : throw LimitMessages.LargeFile();
}
