using System.Buffers;
using System.Text;

namespace MdTemplates.Cli.Files;

/// <summary>How a file spells its text. Bytes that do not fit are refused, never replaced.</summary>
internal sealed class TextEncoding
{
    public static readonly TextEncoding Utf8 = new(Encoding.UTF8, []);

    private static readonly TextEncoding[] Marked =
    [
        new(Encoding.UTF8, [0xEF, 0xBB, 0xBF]),
        new(Encoding.Unicode, [0xFF, 0xFE]),
        new(Encoding.BigEndianUnicode, [0xFE, 0xFF]),
    ];

    private readonly Encoding encoding;
    private readonly byte[] mark;

    private TextEncoding(Encoding encoding, byte[] mark)
    {
        this.encoding = (Encoding)encoding.Clone();
        this.encoding.EncoderFallback = EncoderFallback.ExceptionFallback;
        this.mark = mark;
    }

    /// <summary>The encoding that the byte-order mark names, or else UTF-8.</summary>
    public static TextEncoding Of(byte[] bytes) => Array.Find(Marked, each => bytes.AsSpan().StartsWith(each.mark)) ?? Utf8;

    public byte[] Encode(string text) => [.. mark, .. encoding.GetBytes(text)];

    public string Decode(ReadOnlySpan<byte> bytes, string source)
    {
        bytes = bytes[mark.Length..];
        var text = encoding.GetString(bytes);

        // Zeros among the first two characters are how unmarked UTF-16, and UTF-32, look when misread.
        if (text.AsSpan(0, Math.Min(2, text.Length)).IndexOf('\0') is >= 0 and var zero)
            throw Failures.Undecodable(source, Place(text, zero), "a zero byte, as in UTF-32 or in UTF-16 with no byte-order mark", Name);

        // The text may hold replacement characters of its own; only a fault changes on the way back.
        if (text.Contains('\uFFFD') && encoding.GetBytes(text) is var again && !bytes.SequenceEqual(again))
        {
            var offset = encoding is UTF8Encoding ? ValidUtf8(bytes) : bytes.CommonPrefixLength(again) & ~1;
            throw Failures.Undecodable(source, Place(text, encoding.GetCharCount(bytes[..offset])), $"the byte 0x{bytes[offset]:X2}", Name);
        }

        return text;
    }

    private string Name => encoding is UTF8Encoding ? "UTF-8" : "UTF-16";

    private static SourceSpan Place(string text, int offset) => new LineMap(text).Span(offset, offset);

    private static int ValidUtf8(ReadOnlySpan<byte> bytes)
    {
        var offset = 0;
        while (Rune.DecodeFromUtf8(bytes[offset..], out _, out var length) == OperationStatus.Done)
            offset += length;

        return offset;
    }
}
