using System.Collections.Concurrent;
using Markdig;
using Markdig.Extensions.EmphasisExtras;
using Markdig.Extensions.Tables;
using Markdig.Syntax;

namespace MdTemplates.Documents;

/// <summary>Sets Markdig up for each flavor.</summary>
internal static class Pipelines
{
    private const Flavor OfParser = Flavor.SingleTilde | Flavor.Containers | Flavor.TitledContainers;

    private static readonly ConcurrentDictionary<Flavor, MarkdownPipeline> Built = new();

    public static MarkdownDocument Parse(string markdown, Flavor flavor = Flavor.None) => Markdown.Parse(markdown, Built.GetOrAdd(flavor & OfParser, Build));

    // Tasks, footnotes and bare addresses stay plain text: editors that do not know them escape or link them,
    // and that must mean the same. The default table parser is quadratic and differs from GitHub's.
    private static MarkdownPipeline Build(Flavor flavor)
    {
        var builder = new MarkdownPipelineBuilder()
            .UsePreciseSourceLocation()
            .UsePipeTables(new PipeTableOptions { UseGfmRules = true })
            .UseEmphasisExtras(EmphasisExtraOptions.Strikethrough | (flavor.HasFlag(Flavor.SingleTilde) ? EmphasisExtraOptions.Subscript : 0))
            .Use<NestingGuard>();
        if (flavor.HasFlag(Flavor.Containers))
        {
            builder.BlockParsers.Insert(0, new MarkedBlockParser(flavor.HasFlag(Flavor.TitledContainers)));
        }

        return builder.Build();
    }
}
