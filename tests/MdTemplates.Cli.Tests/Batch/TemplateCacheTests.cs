using MdTemplates.Cli.Batch;

namespace MdTemplates.Cli.Tests.Batch;

public sealed class TemplateCacheTests
{
    [Theory]
    [InlineData(2, 1000)]
    [InlineData(1000, 8)]
    public void Past_either_bound_the_least_recently_used_goes(int templates, int characters)
    {
        var cache = new TemplateCache(templates, characters);
        var one = cache.Get("one", TemplateSyntax.Mdx);
        var two = cache.Get("two", TemplateSyntax.Mdx);
        cache.Get("one", TemplateSyntax.Mdx);
        cache.Get("six", TemplateSyntax.Mdx);

        Assert.Same(one, cache.Get("one", TemplateSyntax.Mdx));
        Assert.NotSame(two, cache.Get("two", TemplateSyntax.Mdx));
    }

    [Fact]
    public void Each_syntax_compiles_its_own()
    {
        var cache = new TemplateCache();

        Assert.NotSame(cache.Get("one", TemplateSyntax.Mdx), cache.Get("one", TemplateSyntax.Scriban));
    }
}
