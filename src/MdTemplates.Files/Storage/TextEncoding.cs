using System.Buffers;
using System.Text;

namespace MdTemplates.Files.Storage;

/// <summary>How a file spells its text. Bytes that do not fit are refused, never replaced.</summary>
internal sealed class TextEncoding
{
    public static readonly TextEncoding Utf8 = new(Encoding.UTF8, "UTF-8");

    // Western text has few accented letters in a row; other scripts in their own code pages have whole words of them.
    private const int LongestAccentRun = 3;

    private static readonly TextEncoding[] Marked =
    [
        new(Encoding.UTF8, "UTF-8", 0xEF, 0xBB, 0xBF),
        new(Encoding.UTF32, "UTF-32", 0xFF, 0xFE, 0, 0),
        new(Encoding.Unicode, "UTF-16", 0xFF, 0xFE),
        new(Encoding.BigEndianUnicode, "UTF-16", 0xFE, 0xFF),
    ];

    private readonly Encoding encoding;
    private readonly string name;
    private readonly byte[] mark;

    private TextEncoding(Encoding encoding, string name, params byte[] mark)
    {
        this.encoding = (Encoding)encoding.Clone();
        this.encoding.EncoderFallback = EncoderFallback.ExceptionFallback;
        (this.name, this.mark) = (name, mark);
    }

    /// <summary>Nothing in the file says which code page it is in.</summary>
    public bool IsGuessed => encoding.IsSingleByte;

    /// <summary>The encoding that the byte-order mark names; else UTF-16 or Windows-1252 where the bytes look so; else UTF-8.</summary>
    public static TextEncoding Of(byte[] bytes) => Array.Find(Marked, each => bytes.AsSpan().StartsWith(each.mark)) ?? bytes switch
    {
        [> 0, 0, > 0, 0, ..] => new(Encoding.Unicode, "UTF-16"),
        [0, > 0, 0, > 0, ..] => new(Encoding.BigEndianUnicode, "UTF-16"),
        _ when !System.Text.Unicode.Utf8.IsValid(bytes) && LooksWestern(bytes) => new(CodePagesEncodingProvider.Instance.GetEncoding(1252)!, "Windows-1252"),
        _ => Utf8,
    };

    public byte[] Encode(string text, string file)
    {
        try
        {
            return [.. mark, .. encoding.GetBytes(text)];
        }
        catch (EncoderFallbackException error)
        {
            var code = error.IsUnknownSurrogate() ? char.ConvertToUtf32(error.CharUnknownHigh, error.CharUnknownLow) : error.CharUnknown;
            throw FileMessages.Unencodable(file, $"the character U+{code:X4}", name);
        }
    }

    public string Decode(ReadOnlySpan<byte> bytes, string file)
    {
        bytes = bytes[mark.Length..];
        var text = encoding.GetString(bytes);
        if (text.IndexOf('\0') is >= 0 and var zero)
        {
            throw FileMessages.Undecodable(file, Place(text, zero), "a zero byte, as in a binary file or in UTF-16 or UTF-32 with no byte-order mark", name);
        }

        // The text may hold replacement characters of its own; only a fault changes on the way back.
        if (text.Contains('\uFFFD') && encoding.GetBytes(text) is var again && !bytes.SequenceEqual(again))
        {
            var offset = encoding is UTF8Encoding ? ValidUtf8(bytes) : Math.Min(bytes.Length - 1, bytes.CommonPrefixLength(again)) & ~1;
            throw FileMessages.Undecodable(file, Place(text, encoding.GetCharCount(bytes[..offset])), $"the byte 0x{bytes[offset]:X2}", name);
        }

        return text;
    }

    private static SourceSpan Place(string text, int offset) => new LineMap(text).Span(offset, offset);

    // A file with any UTF-8 sequence in it is damaged UTF-8, or two files joined.
    private static bool LooksWestern(ReadOnlySpan<byte> bytes)
    {
        for (int at = 0, run = 0; at < bytes.Length; at++)
        {
            run = bytes[at] < 0x80 ? 0 : bytes[at] >= 0xC0 ? run + 1 : run;
            var isUtf8 = bytes[at] >= 0x80 && Rune.DecodeFromUtf8(bytes[at..], out _, out _) != OperationStatus.InvalidData;
            if (isUtf8 || run > LongestAccentRun || bytes[at] is 0x81 or 0x8D or 0x8F or 0x90 or 0x9D)
            {
                return false;
            }
        }

        return true;
    }

    private static int ValidUtf8(ReadOnlySpan<byte> bytes)
    {
        var offset = 0;
        while (Rune.DecodeFromUtf8(bytes[offset..], out _, out var length) == OperationStatus.Done)
        {
            offset += length;
        }

        return offset;
    }
}
