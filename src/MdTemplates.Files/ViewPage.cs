using System.Text.Json.Nodes;

namespace MdTemplates.Files;

/// <summary>An entity's page, as an <see cref="EntityView"/> renders it.</summary>
public sealed class ViewPage
{
    internal ViewPage(string markdown, JsonObject data) => (Markdown, Data) = (markdown, data);

    /// <summary>The page's text.</summary>
    public string Markdown { get; }

    /// <summary>What it was rendered from. Keep it, and give it to the page's sync as <see cref="SyncOptions.Base"/>.</summary>
    public JsonObject Data { get; }

    /// <summary>Gives <see cref="Markdown"/> and <see cref="Data"/>.</summary>
    public void Deconstruct(out string markdown, out JsonObject data) => (markdown, data) = (Markdown, Data);
}
