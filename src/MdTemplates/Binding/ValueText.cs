namespace MdTemplates.Binding;

/// <summary>The text to store for a value.</summary>
/// <param name="Text">With all that the page says.</param>
/// <param name="WithoutLoss">If it lost what an editor could not keep: the text with the real edits only.</param>
internal readonly record struct ValueText(string Text, string? WithoutLoss = null);
