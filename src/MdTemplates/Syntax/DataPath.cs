using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Data;
using MdTemplates.Messages;

namespace MdTemplates.Syntax;

/// <summary>Data paths as callers write them.</summary>
internal static class DataPath
{
    private static readonly Regex Step = new("""\G(?:(?:^|\.)(?<name>[^.\[\]]+)|\[(?:(?<index>[0-9]{1,9})|'(?<quoted>(?:[^'\\]|\\.)*)'|"(?<quoted>(?:[^"\\]|\\.)*)")\])""", RegexOptions.Singleline);

    /// <exception cref="ArgumentException">The text is no path.</exception>
    public static List<PathStep> Parse(string path)
    {
        var steps = Step.Matches(path);
        if (steps.Sum(step => step.Length) != path.Length)
        {
            throw new ArgumentException($"{Quote.Of(path.AsSpan())} is not a data path. Write one such as posts[2].title or sizes['x-large'].");
        }

        return [.. steps.Select(step => step.Groups["index"].Success
            ? new PathStep(int.Parse(step.Groups["index"].ValueSpan, CultureInfo.InvariantCulture))
            : new PathStep(step.Groups["name"].Success ? step.Groups["name"].Value : Regex.Replace(step.Groups["quoted"].Value, @"\\(.)", "$1")))];
    }

    /// <summary>The path as results spell it, without a prefix that only names the data itself.</summary>
    public static string Normalize(string path, JsonNode? data)
    {
        var parsed = new PathExpression(null, Parse(path));
        return new PathExpression(null, [.. parsed.Steps.Skip(parsed.HasAliasFor(data) ? 1 : 0)]).ToString();
    }

    /// <summary>Whether a path is another, or leads on from it. Both are normalised.</summary>
    public static bool IsWithin(string path, string outer) =>
        outer.Length == 0 || (path.StartsWith(outer, StringComparison.Ordinal) && (path.Length == outer.Length || path[outer.Length] is '.' or '['));
}
