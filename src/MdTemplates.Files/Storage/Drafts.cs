using System.Security.Cryptography;
using System.Text;

namespace MdTemplates.Files.Storage;

/// <summary>Names drafts, so that no two writes share one, and clears away those that killed runs left.</summary>
internal static class Drafts
{
    private const string Prefix = ".draft-";

    /// <summary>Far longer than a run waits for its turn.</summary>
    private static readonly TimeSpan LongestLife = TimeSpan.FromMinutes(5);

    public static string NewFor(string path) =>
        Path.Join(Path.GetDirectoryName(path), $"{StemOf(path)}-{RandomNumberGenerator.GetHexString(16)}{AtomicFile.DraftSuffix}");

    /// <summary>A draft whose file is missing may be the only copy, and stays.</summary>
    public static void Sweep(string folder)
    {
        try
        {
            var drafts = Directory.GetFiles(folder, $"{Prefix}*-*{AtomicFile.DraftSuffix}");
            var old = Array.FindAll(drafts, draft => DateTime.UtcNow - File.GetLastWriteTimeUtc(draft) > LongestLife);
            HashSet<string> present = old.Length == 0 ? [] : [.. Directory.GetFiles(folder).Select(StemOf)];
            foreach (var draft in old.Where(draft => present.Contains(StemOfDraft(Path.GetFileName(draft)))))
            {
                File.Delete(draft);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Someone else's leftovers are no reason to fail a write.
        }
    }

    // The file's own name may be too long to add to.
    private static string StemOf(string path) => Prefix + Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(Path.GetFileName(path))), 0, 8);

    private static string StemOfDraft(string name) => name[..name.IndexOf('-', Prefix.Length)];
}
