using System.Collections.Concurrent;
using System.Globalization;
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

    private static readonly ConcurrentDictionary<(string Text, string? Schema, JsonSerializerOptions? Json, string? Marks), MarkdownTemplate> Kept = new();

    public static int Count => Kept.Count;

    public static MarkdownTemplate Compile(string text, MarkdownSerializerOptions? options = null)
    {
        var key = (text, options?.Schema?.ToJsonString(), options?.SerializerOptions, MarksOf(options?.Culture));
        if (Kept.TryGetValue(key, out var known))
        {
            return known;
        }

        var template = MarkdownTemplate.Parse(text, new TemplateOptions
        {
            Schema = options?.Schema?.DeepClone(),
            SerializerOptions = options?.SerializerOptions,
            Culture = options?.Culture is { } culture ? CultureInfo.ReadOnly(culture) : null,
        });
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

    // Cultures of one name are equal even when a caller has changed their marks.
    private static string? MarksOf(CultureInfo? culture) =>
        culture is null ? null : $"{culture.Name}|{culture.NumberFormat.NumberDecimalSeparator}|{culture.NumberFormat.NumberGroupSeparator}";
}
