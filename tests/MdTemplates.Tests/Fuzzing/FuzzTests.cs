using System.Text;
using System.Text.Json.Nodes;
using MdTemplates.Files;
using MdTemplates.Files.Storage;
using MdTemplates.Tests.Binding.Patching;
using MdTemplates.Tests.Files.Formats;
using MdTemplates.Tests.Rendering;

namespace MdTemplates.Tests.Fuzzing;

/// <summary>Mutations of our samples must give a result that keeps the laws, or a documented refusal. See docs/architecture.md for a long run.</summary>
public class FuzzTests
{
    private static readonly (string Template, string Data)[] Pages =
    [
        .. SampleTemplates.All.Select(template => (template, Samples.Full)),
        .. ReadyTemplate.Names.Select(name => (ReadyTemplate.Read(name), ReadyTemplate.DataOf(name))),
    ];

    [Theory]
    [InlineData(TemplateSyntax.Mdx)]
    [InlineData(TemplateSyntax.Scriban)]
    public void A_mutated_template_is_refused_or_leaves_its_data_alone(TemplateSyntax syntax)
    {
        var isScriban = syntax == TemplateSyntax.Scriban;
        var samples = Array.FindAll(Pages, page => page.Template.Contains("{{") == isScriban);
        FuzzRun.Each(random =>
        {
            var (sample, data) = random.Pick(samples);
            var text = random.Mutate(sample, isScriban ? Mutator.Scriban : Mutator.Mdx);
            return (text, () => TryTemplate(text, syntax, Page.Json(data)));
        });
    }

    [Fact]
    public void A_mutated_document_syncs_without_touching_the_input()
    {
        var pages = Array.ConvertAll(Pages, page => new Lazy<Page>(() => new Page(page.Template, page.Data)));
        FuzzRun.Each(random =>
        {
            var index = random.Next(pages.Length);
            var document = random.Mutate(pages[index].Value.Markdown, Mutator.Markdown);
            return ($"{Pages[index].Template}\n=== reads ===\n{document}", () => TryDocument(pages[index].Value, document));
        });
    }

    [Theory]
    [InlineData("d.yaml")]
    [InlineData("d.json")]
    public void A_mutated_data_file_is_refused_or_takes_an_edit(string name)
    {
        string[] samples = name == "d.yaml" ? RandomEditTests.Yaml : [Samples.Full, .. RandomEditTests.Json.Select(section => $"{{{section}\n}}")];
        FuzzRun.Each(random =>
        {
            var text = random.Mutate(random.Pick(samples), Mutator.Data);
            return (text, () => TryDataFile(name, text, random));
        });
    }

    private static bool TryTemplate(string text, TemplateSyntax syntax, JsonNode data)
    {
        MarkdownTemplate template;
        string markdown;
        try
        {
            template = MarkdownTemplate.Parse(text, new TemplateOptions { Syntax = syntax });
            markdown = template.Render(data);
        }
        catch (TemplateException error)
        {
            Assert.NotEmpty(error.Diagnostics);
            AssertInside(text, error.Diagnostics);
            return false;
        }

        Assert.Equal(Page.Text(data), Page.Text(template.Sync(data, markdown).Data));
        AssertInside(markdown, template.Extract(markdown).Diagnostics);
        return true;
    }

    private static bool TryDocument(Page page, string document)
    {
        var before = Page.Text(page.Data);

        var result = page.Sync(document);

        Assert.Equal(before, Page.Text(page.Data));
        Assert.True(result.Changes.Count > 0 || before == Page.Text(result.Data), "The data changed, and no change is listed.");
        Assert.Equal(Page.Text(page.Data["secret"]), Page.Text(result.Data["secret"]));
        AssertInside(document, result.Diagnostics);
        AssertInside(document, page.Template.Extract(document).Diagnostics);
        return true;
    }

    private static bool TryDataFile(string name, string text, Random random)
    {
        try
        {
            var file = Open(name, text);
            if (file.Data is not JsonObject { Count: > 0 } data)
            {
                return false;
            }

            RandomEditTests.Change(data, data.GetAt(random.Next(data.Count)).Key, random);
            var edited = file.Preview(data);

            Assert.True(JsonNode.DeepEquals(data, Open(name, edited).Data), edited);
            return true;
        }
        catch (FileException error)
        {
            Assert.NotEmpty(error.Diagnostics);
            return false;
        }
    }

    private static DataFile Open(string name, string text) => new(new TextFile(name, null, Encoding.UTF8.GetBytes(text)));

    private static void AssertInside(string text, IEnumerable<Diagnostic> diagnostics) => Assert.All(diagnostics, diagnostic =>
        Assert.InRange(diagnostic.Span.Start + diagnostic.Span.Length, diagnostic.Span.Start, text.Length));
}
