using System.Text.Json.Nodes;

namespace MdTemplates;

/// <summary>A piece of a template that your own code renders and reads back. It may be called from many threads at once.</summary>
public interface IMarkdownComponent
{
    /// <summary>The name that templates use, starting with a capital letter.</summary>
    string Name { get; }

    /// <summary>Writes the Markdown for the given attribute values, which are a copy of the data. Markdown between its tags is <c>children</c>.</summary>
    string Render(JsonObject attributes);

    /// <summary>Reads attribute values back from Markdown. What it leaves out, at any depth, keeps its value.</summary>
    JsonObject Extract(string markdown);
}
