using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Typing;

/// <summary>Finds a template's schema, and sees to it that the schema needs nothing from outside.</summary>
internal static class SchemaSource
{
    private static readonly string[] Drafts = ["/draft-06/", "/draft-07/", "/draft/2019-09/", "/draft/2020-12/"];

    /// <summary>The schema of the options, else the one that the front matter holds or names.</summary>
    /// <exception cref="TemplateException">The schema cannot be read or used.</exception>
    public static SchemaRules? Find(TemplateOptions? options, JsonNode? frontMatter, List<Diagnostic> found)
    {
        var schema = options?.Schema ?? (frontMatter as JsonObject)?["$schema"];
        if (options?.Schema is null && JsonText.IsString(schema, out var name))
        {
            if (name.Contains("://", StringComparison.Ordinal))
            {
                // Front matter that names a draft of JSON Schema is itself a schema, there to be documented.
                found.AddRange(IsMetaSchema(name) ? [] : [TypeMessages.SchemaNotFetched(name)]);
                return null;
            }

            schema = Load(name, options);
        }

        return schema is null ? null : new SchemaRules(Confined(schema));
    }

    private static bool IsMetaSchema(string address) => address.Contains("://json-schema.org/", StringComparison.Ordinal);

    private static JsonNode Load(string name, TemplateOptions? options)
    {
        var loader = options?.Loader ?? throw new TemplateException(TypeMessages.SchemaUnread(name, "Load the template from a file, or give it a loader."));
        var parts = name.Split('/', '\\').Where(part => part != ".").ToList();
        if (parts.Exists(part => part is "" or ".." || part.Contains(':')))
        {
            throw new TemplateException(TypeMessages.SchemaUnread(name, "Name a file in the template's folder, or below it."));
        }

        try
        {
            var text = loader.Read(string.Join('/', parts));
            return JsonNode.Parse(text.TrimStart('\uFEFF'), documentOptions: new JsonDocumentOptions { AllowDuplicateProperties = false })
                ?? throw new TemplateException(TypeMessages.BadSchema("It is null."));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JsonException or ArgumentException)
        {
            throw new TemplateException(TypeMessages.SchemaUnread(name, error.Message));
        }
    }

    // A copy, so that the caller's later changes do not reach the template.
    private static JsonNode Confined(JsonNode schema)
    {
        var copy = JsonNode.Parse(schema.ToJsonString())!;
        var index = new SchemaIndex(copy);
        foreach (var part in index.Parts)
        {
            if (SchemaIndex.ReferencesOf(part).FirstOrDefault(reference => index.IsOutside(part, reference)) is { } outside)
            {
                throw new TemplateException(TypeMessages.OutsideReference(outside));
            }

            if (JsonText.IsString(part["$schema"], out var draft) && !(IsMetaSchema(draft) && Array.Exists(Drafts, draft.Contains)))
            {
                part.Remove("$schema");
            }
        }

        return new SchemaCycles(index).Exist() ? throw new TemplateException(TypeMessages.BadSchema("Its references lead round in a circle.")) : copy;
    }
}
