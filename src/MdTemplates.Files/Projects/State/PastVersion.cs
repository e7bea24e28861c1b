using System.Text.Json.Nodes;

namespace MdTemplates.Files.Projects.State;

/// <summary>What a document once showed.</summary>
/// <param name="Template">The fingerprint of the stored template.</param>
/// <param name="Data">The data.</param>
/// <param name="WasEdited">An edit of the document ended it, rather than a render, so whoever edits has seen what came next.</param>
internal sealed record PastVersion(string Template, JsonNode Data, bool WasEdited);
