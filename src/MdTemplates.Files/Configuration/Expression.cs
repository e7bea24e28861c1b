using System.Text.RegularExpressions;

namespace MdTemplates.Files.Configuration;

/// <summary>A path, a text in quotes, or a function with its arguments.</summary>
internal sealed record Expression(string Word, IReadOnlyList<Expression> Arguments)
{
    private const int MaxDepth = 16;

    private static readonly Regex Words = new("""'[^']*'|"[^"]*"|[()]|[^\s()'"]+""");

    public string? Quoted => Word[0] is '\'' or '"' ? Word[1..^1] : null;

    /// <summary>Null when the text is malformed.</summary>
    public static Expression? Parse(string text)
    {
        var words = new Queue<string>([.. Words.Matches(text).Select(word => word.Value), ")"]);
        return Group(words, depth: 0) is { } expression && words.Count == 0 ? expression : null;
    }

    /// <summary>Reads up to and including a closing bracket.</summary>
    private static Expression? Group(Queue<string> words, int depth)
    {
        if (depth > MaxDepth || !words.TryDequeue(out var head) || head is "(" or ")")
        {
            return null;
        }

        List<Expression> arguments = [];
        while (words.TryDequeue(out var word))
        {
            if (word == ")")
            {
                return new Expression(head, arguments);
            }

            if ((word == "(" ? Group(words, depth + 1) : new Expression(word, [])) is not { } argument)
            {
                break;
            }

            arguments.Add(argument);
        }

        return null;
    }
}
