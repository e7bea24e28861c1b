using MdTemplates.Files.Configuration;

namespace Microsoft.Extensions.Configuration;

/// <summary>Markdown files as a source of configuration.</summary>
public static class MarkdownConfigurationExtensions
{
    /// <summary>Adds the settings in a Markdown file's headings and lists. A fault in it is a <see cref="MdTemplates.Files.FileException"/> when it is loaded.</summary>
    /// <param name="builder">The configuration.</param>
    /// <param name="path">The file: absolute, or from the builder's base path.</param>
    /// <param name="optional">A missing file gives no settings rather than an error.</param>
    /// <param name="reloadOnChange">Reads the file again when it, or one that it includes, changes. If that fails, the old settings stay.</param>
    public static IConfigurationBuilder AddMarkdownFile(this IConfigurationBuilder builder, string path, bool optional = false, bool reloadOnChange = false)
    {
        ArgumentNullException.ThrowIfNull(builder);
        ArgumentException.ThrowIfNullOrEmpty(path);
        var source = new MarkdownConfigurationSource { Path = path, Optional = optional, ReloadOnChange = reloadOnChange };
        source.ResolveFileProvider();
        return builder.Add(source);
    }
}
