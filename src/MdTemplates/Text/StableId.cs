using System.Security.Cryptography;
using System.Text;

namespace MdTemplates.Text;

/// <summary>A short name that is the same for the same texts in every process.</summary>
internal static class StableId
{
    private const int Bytes = 8;

    public static string Of(params string?[] texts)
    {
        var joined = string.Concat(texts.Select(text => text is null ? "-" : $"{text.Length}:{text}"));
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(joined)), 0, Bytes).ToLowerInvariant();
    }
}
