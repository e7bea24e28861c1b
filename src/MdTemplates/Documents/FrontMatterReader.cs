using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace MdTemplates.Documents;

/// <summary>Writes front matter as blocks, so that one matcher reads it along with the rest.</summary>
internal sealed class FrontMatterReader(Parser parser, int offset, TokenWriter writer)
{
    /// <summary>Returns where the front matter ends, or 0 when there is none.</summary>
    public static int Read(string source, TokenWriter writer)
    {
        var start = source.Length - source.AsSpan().TrimStart("\uFEFF \r\n").Length;
        var body = NextLine(source, start);
        var isToml = writer.Flavor.HasFlag(Flavor.Toml);
        var fence = isToml ? "+++" : "---";
        if (!IsLine(source, start, fence))
        {
            return 0;
        }

        var end = body;
        while (end < source.Length && !IsLine(source, end, fence))
        {
            end = NextLine(source, end);
        }

        if (end == source.Length)
        {
            return 0;
        }

        // A trial run first: half-written tokens cannot be taken back.
        writer.Open(Token.FrontMatter, start);
        if (isToml && TomlReader.TryRead(body, end, new TokenWriter(source)))
        {
            TomlReader.TryRead(body, end, writer);
        }
        else if (!isToml && TryRead(source, body, end, new TokenWriter(source)))
        {
            TryRead(source, body, end, writer);
            ReadComments(source, body, end, writer);
        }
        else
        {
            writer.Open(Token.Code, body);
            writer.Decoded(source.AsSpan(body..end).TrimEnd(), body, end);
            writer.Close(0);
        }

        writer.Close(end + 3);
        return end + 3;
    }

    private static bool TryRead(string source, int start, int end, TokenWriter writer)
    {
        try
        {
            var parser = new Parser(new StringReader(source[start..end]));
            parser.Consume<StreamStart>();
            if (parser.TryConsume<DocumentStart>(out _))
            {
                new FrontMatterReader(parser, start, writer).Value(depth: 0);
                parser.Consume<DocumentEnd>();
            }

            return parser.Accept<StreamEnd>(out _);
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            return false;
        }
    }

    private static void ReadComments(string source, int start, int end, TokenWriter writer)
    {
        var scanner = new Scanner(new StringReader(source[start..end]), skipComments: false);
        while (source.AsSpan(start..end).Contains('#') && scanner.MoveNext())
        {
            if (scanner.Current is YamlDotNet.Core.Tokens.Comment comment)
            {
                writer.Comments.Add((start + (int)comment.Start.Index, start + (int)comment.End.Index));
            }
        }
    }

    private static bool IsLine(string source, int line, string text) => source.AsSpan(line..NextLine(source, line)).TrimEnd().SequenceEqual(text);

    private static int NextLine(string source, int at) =>
        source.AsSpan(at).IndexOfAny('\n', '\r') is >= 0 and var length ? at + length + 1 : source.Length;

    private int Here => offset + (int)(parser.Current?.Start.Index ?? 0);

    private void Value(int depth)
    {
        Nesting.Check(depth);
        if (parser.TryConsume<MappingStart>(out _))
        {
            while (!parser.TryConsume<MappingEnd>(out _))
            {
                writer.Open(Token.Field, Here);
                Scalar(Token.Cell);
                Value(depth + 1);
                writer.Close(0);
            }
        }
        else if (parser.TryConsume<SequenceStart>(out _))
        {
            while (!parser.TryConsume<SequenceEnd>(out _))
            {
                // An item starts before its value, at the space or bracket that the list wrote.
                writer.Open(Token.Bullet, Here - 1);
                Value(depth + 1);
                writer.Close(0);
            }
        }
        else
        {
            Scalar(Token.Code);
        }
    }

    private void Scalar(char kind)
    {
        var scalar = parser.Consume<Scalar>();
        if (kind == Token.Code && scalar is { Style: ScalarStyle.Plain, Value: "" or "~" or "null" })
        {
            return;
        }

        var (start, end) = (offset + (int)scalar.Start.Index, offset + (int)scalar.End.Index);
        writer.Open(kind, start);
        writer.Decoded(scalar.Value.AsSpan().TrimEnd('\n'), scalar.Style == ScalarStyle.Plain ? start : start + 1, end);
        writer.Close(writer.Source.AsSpan(0, end).TrimEnd().Length);
    }
}
