namespace MdTemplates.Files.Formats;

/// <summary>Where an entry of a collection in brackets starts and ends, and the comma after it, if it has one.</summary>
internal readonly record struct CommaEntry(int Start, int End, int? Comma);
