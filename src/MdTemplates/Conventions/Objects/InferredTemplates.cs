using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Typing;

namespace MdTemplates.Conventions.Objects;

/// <summary>Compiles inferred templates and keeps the recent ones.</summary>
internal static class InferredTemplates
{
    // Data and documents choose the templates, so they must not decide how much is kept.
    public const int MostKept = 64;
    private const int LongestKept = 16 * 1024;

    private static readonly ConcurrentDictionary<(string Text, string? Schema, JsonSerializerOptions? Json), MarkdownTemplate> Kept = new();

    public static int Count => Kept.Count;

    public static MarkdownTemplate Compile(string text, MarkdownSerializerOptions? options = null)
    {
        var key = (text, options?.Schema?.ToJsonString(), options?.SerializerOptions);
        if (Kept.TryGetValue(key, out var known))
        {
            return known;
        }

        var template = MarkdownTemplate.Parse(text, new TemplateOptions { Schema = options?.Schema?.DeepClone(), SerializerOptions = options?.SerializerOptions });
        lock (Kept)
        {
            if (Kept.Count >= MostKept)
            {
                Kept.Clear();
            }

            return text.Length > LongestKept ? template : Kept.GetOrAdd(key, template);
        }
    }

    /// <exception cref="TemplateException">It is no valid schema.</exception>
    public static SchemaRules? RulesOf(JsonNode? schema) => schema is null ? null : Compile("", new MarkdownSerializerOptions { Schema = schema }).Schema;
}
