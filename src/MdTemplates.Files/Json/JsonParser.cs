using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace MdTemplates.Files.Json;

/// <summary>Reads JSON, and finds at once, with their places, the faults that a <see cref="JsonNode"/> throws for only when used.</summary>
internal static class JsonParser
{
    /// <summary>Far beyond real data, and shallow enough for recursion.</summary>
    private const int MaxDepth = 256;

    /// <param name="text">The JSON.</param>
    /// <param name="source">What messages call it.</param>
    /// <param name="isLenient">Allow comments and trailing commas.</param>
    public static JsonNode? Parse(string text, string source, bool isLenient = false)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        var comments = isLenient ? JsonCommentHandling.Skip : JsonCommentHandling.Disallow;
        var reader = new Utf8JsonReader(bytes, new JsonReaderOptions { MaxDepth = MaxDepth, CommentHandling = comments, AllowTrailingCommas = isLenient });
        try
        {
            Stack<HashSet<string>> objects = [];
            while (reader.Read())
            {
                if (reader.TokenType == JsonTokenType.StartObject)
                    objects.Push([]);
                else if (reader.TokenType == JsonTokenType.EndObject)
                    objects.Pop();
                else if (reader.TokenType == JsonTokenType.String && reader.ValueIsEscaped)
                    reader.GetString();
                else if (reader.TokenType == JsonTokenType.PropertyName && reader.GetString() is { } key && !objects.Peek().Add(key))
                    throw FileMessages.DuplicateKey(source, Place(text, bytes, reader.TokenStartIndex), key);
            }
        }
        catch (JsonException exception)
        {
            var offset = Offset(bytes, exception);
            throw FileMessages.MalformedJson(source, Place(text, bytes, offset), Cause(text, bytes.AsSpan(offset), exception));
        }
        catch (InvalidOperationException)
        {
            throw FileMessages.MalformedJson(source, Place(text, bytes, reader.TokenStartIndex), @"a \u escape in this string is half of a surrogate pair.");
        }

        return JsonNode.Parse(bytes, documentOptions: new JsonDocumentOptions { MaxDepth = MaxDepth, CommentHandling = comments, AllowTrailingCommas = isLenient });
    }

    public static string Describe(JsonNode? node) => node?.GetValueKind() switch
    {
        JsonValueKind.Object => "an object",
        JsonValueKind.Array => "an array",
        JsonValueKind.String => "a string",
        JsonValueKind.Number => "a number",
        JsonValueKind.True or JsonValueKind.False => "a boolean",
        _ => "null",
    };

    // The reader's messages end with advice for programmers and a place counted from 0.
    private static string Cause(string text, ReadOnlySpan<byte> rest, JsonException exception)
    {
        if (string.IsNullOrWhiteSpace(text))
            return "it is empty.";
        if (rest.IsEmpty)
            return "it ends before the value is complete. Look for a missing bracket or quote.";
        if (rest.StartsWith("\u00A0"u8))
            return "this is a non-breaking space. Replace it with an ordinary one.";
        if (rest.StartsWith("```"u8))
            return FileMessages.CodeFence;
        if (exception.Message.Contains("trailing comma", StringComparison.Ordinal))
            return "a comma stands before this closing bracket. Remove the comma.";
        if (exception.Message.Contains("invalid JSON literal", StringComparison.Ordinal))
            return "expected true, false or null. Put text in double quotes.";

        return exception.Message.Split(" LineNumber:")[0];
    }

    private static int Offset(ReadOnlySpan<byte> bytes, JsonException exception)
    {
        var start = 0;
        for (var line = 0; line < exception.LineNumber; line++)
            start += bytes[start..].IndexOf((byte)'\n') + 1;

        return (int)Math.Min(bytes.Length, start + (exception.BytePositionInLine ?? 0));
    }

    private static SourceSpan Place(string text, byte[] bytes, long offset)
    {
        var start = Encoding.UTF8.GetCharCount(bytes, 0, (int)offset);
        return new LineMap(text).Span(start, start);
    }
}
