using System.Text.Json.Nodes;

namespace MdTemplates;

/// <summary>Makes a component from two functions.</summary>
public static class MarkdownComponent
{
    /// <summary>A component for <see cref="TemplateOptions.Components"/>.</summary>
    /// <param name="name">The name that templates use, starting with a capital letter.</param>
    /// <param name="render">As <see cref="IMarkdownComponent.Render"/>.</param>
    /// <param name="extract">As <see cref="IMarkdownComponent.Extract"/>.</param>
    public static IMarkdownComponent Create(string name, Func<JsonObject, string> render, Func<string, JsonObject> extract)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        ArgumentNullException.ThrowIfNull(render);
        ArgumentNullException.ThrowIfNull(extract);
        return char.IsUpper(name[0])
            ? new Halves(name, render, extract)
            : throw new ArgumentException($"A component's name starts with a capital letter, and '{name}' does not.", nameof(name));
    }

    private sealed class Halves(string name, Func<JsonObject, string> render, Func<string, JsonObject> extract) : IMarkdownComponent
    {
        public string Name => name;

        public string Render(JsonObject attributes) => render(attributes);

        public JsonObject Extract(string markdown) => extract(markdown);
    }
}
