using Microsoft.Extensions.Configuration;

namespace MdTemplates.Files.Configuration;

/// <summary>Takes the builder's base path and its handler of load failures, as other file sources do.</summary>
internal sealed class MarkdownConfigurationSource : FileConfigurationSource
{
    public override IConfigurationProvider Build(IConfigurationBuilder builder)
    {
        EnsureDefaults(builder);
        return new MarkdownConfigurationProvider(this);
    }
}
