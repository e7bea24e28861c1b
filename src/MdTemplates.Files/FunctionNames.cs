using System.Text.Json.Nodes;
using MdTemplates.Data;

namespace MdTemplates.Files;

/// <summary>The names of pass-through functions, as the tool and mdt.yaml take them.</summary>
internal static class FunctionNames
{
    public const string One = "a function's name, which starts with a lower-case letter, has only letters, digits and _, and is not text or include";

    public const string Expected = $"a list, each of whose items is {One}";

    /// <summary>Null for anything but a list of valid names.</summary>
    public static List<string>? Parse(JsonNode? value) =>
        value is JsonArray items && items.All(item => JsonText.IsString(item, out var name) && TemplateFunction.IsName(name))
            ? [.. items.Select(item => item!.ToString())]
            : null;

    public static List<TemplateFunction> PassingThrough(IEnumerable<string>? names) => [.. (names ?? []).Select(TemplateFunction.PassThrough)];
}
