using System.Security.Cryptography;
using System.Text;
using MdTemplates.Documents;

namespace MdTemplates.Files.Projects.State;

/// <summary>The first 128 bits of a SHA-256, in lower-case hexadecimal.</summary>
internal static class Fingerprint
{
    /// <summary>The same for any line ends and any encoding.</summary>
    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text.ReplaceLineEnds()));

    public static string Of(byte[] bytes) => Convert.ToHexString(SHA256.HashData(bytes), 0, 16).ToLowerInvariant();

    /// <summary>Null when there is no such file.</summary>
    public static string? OfFile(string path) => File.Exists(path) ? Of(File.ReadAllBytes(path)) : null;
}
