using System.Text.Json.Nodes;

namespace MdTemplates;

/// <summary>A function of your own that templates can call. It may be called from many threads at once.</summary>
public sealed class TemplateFunction
{
    /// <summary>Describes a function for <see cref="TemplateOptions.Functions"/>.</summary>
    /// <param name="name">Letters, digits and underscores, starting with a lower-case letter; not <c>text</c> or <c>include</c>.</param>
    /// <param name="invoke">Gives the result for copies of the arguments, and always the same one. A missing value is null.</param>
    /// <param name="inverse">
    /// Gives the first argument for a result's text and the other arguments, or null if the text is no result.
    /// With it, a call on a data path and constants can be edited in the document.
    /// </param>
    public TemplateFunction(string name, Func<IReadOnlyList<JsonNode?>, JsonNode?> invoke, Func<string, IReadOnlyList<JsonNode?>, JsonNode?>? inverse = null)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(invoke);
        if (!IsName(name))
        {
            throw new ArgumentException($"'{name}' cannot name a function. Start with a lower-case letter, use letters, digits and _, and avoid 'text' and 'include'.", nameof(name));
        }

        (Name, Body, Inverse) = (name, invoke, inverse);
    }

    /// <summary>The name that templates use.</summary>
    public string Name { get; }

    internal bool IsPassThrough { get; private init; }

    internal Func<string, IReadOnlyList<JsonNode?>, JsonNode?>? Inverse { get; }

    private Func<IReadOnlyList<JsonNode?>, JsonNode?> Body { get; }

    /// <summary>A function that gives its first argument, which stays editable. It stands in for one that only a template's usual host has.</summary>
    /// <param name="name">As for any function.</param>
    public static TemplateFunction PassThrough(string name) => new(name, arguments => arguments is [var first, ..] ? first : null) { IsPassThrough = true };

    internal static bool IsName(string name) =>
        name is [var first, ..] and not ("text" or "include") && char.IsLower(first) && name.All(c => char.IsLetterOrDigit(c) || c == '_');

    /// <summary>The result as plain JSON, whatever .NET values are behind it.</summary>
    internal JsonNode? Invoke(IEnumerable<JsonNode?> arguments) =>
        Body([.. arguments.Select(argument => argument?.DeepClone())]) is { } result ? JsonNode.Parse(result.ToJsonString()) : null;
}
