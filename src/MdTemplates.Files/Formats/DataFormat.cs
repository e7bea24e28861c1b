namespace MdTemplates.Files.Formats;

/// <summary>How a data file is written.</summary>
internal enum DataFormat
{
    Json,
    Yaml,
    Toml,
    Markdown,
}
