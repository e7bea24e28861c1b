using System.Text.Json.Nodes;
using MdTemplates.Messages;

namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary>Keeps a short expression from filling the memory or the stack.</summary>
internal static class Limits
{
    /// <summary>Characters of a text, or values in a list, that one operation may build.</summary>
    public const int MaxSize = 1 << 24;

    /// <summary>As deep as System.Text.Json reads.</summary>
    private const int MaxDepth = 64;

    /// <summary>Building this much counts as an iteration; else a short loop could build large values without end.</summary>
    private const int CharactersPerIteration = 64, ItemsPerIteration = 16;

    public static int CostOf(object? value) => value switch
    {
        string text => text.Length / CharactersPerIteration,
        IReadOnlyList<object?> items => items.Count / ItemsPerIteration,
        _ => 0,
    };

    public static int Size(double size) => size <= MaxSize ? (int)Math.Max(size, 0) : throw TooLarge();

    public static string Join(string separator, IEnumerable<string> texts)
    {
        var size = -(double)separator.Length;
        return string.Join(separator, texts.Select(text =>
        {
            Size(size += separator.Length + text.Length);
            return text;
        }));
    }

    /// <summary>Checks a value that is fed back into the expression that made it, and so could grow without end.</summary>
    public static object? Bounded(object? value)
    {
        var count = 0;
        Visit(value, 0);
        return value;

        void Visit(object? part, int depth)
        {
            Size(depth <= MaxDepth ? ++count : double.PositiveInfinity);
            foreach (var inner in part as IEnumerable<object?> ?? (part as JsonObject)?.Select(member => JsValue.From(member.Value)) ?? [])
            {
                Visit(inner, depth + 1);
            }
        }
    }

    private static EvaluationException TooLarge() => new((expression, span) => SyntaxMessages.TooLarge(expression, MaxSize, span));
}
