namespace MdTemplates.Cli.Html;

/// <summary>A stretch of the Markdown to mark in its HTML.</summary>
internal sealed record PageMark(int Start, int Length, string Id);
