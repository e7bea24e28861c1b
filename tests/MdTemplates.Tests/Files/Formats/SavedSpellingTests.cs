using MdTemplates.Files;
using MdTemplates.Files.Formats;

namespace MdTemplates.Tests.Files.Formats;

public class SavedSpellingTests
{
    [Theory]
    [InlineData("{e\u0301tat} `{e\u0301tat}`", "prêt", "prêt `prêt`")]
    [InlineData("{état === 'prêt' ? 'oui' : 'non'}", "pre\u0302t", "oui")]
    [InlineData("{état.trim() === 'pre\u0302t' ? 'oui' : 'non'}", "prêt", "oui")]
    [InlineData("{état.trim() == 'pre\u0302t' ? 'oui' : 'non'}", "prêt", "oui")]
    [InlineData("{état === 'prêt' ? 'oui' : 'non'}", "prét", "non")]
    [InlineData("{{ if état == 'prêt' }}oui{{ else }}non{{ end }}", "pre\u0302t", "oui")]
    [InlineData("export\u00A0const\u00A0a\u00A0=\u00A0'oui'\n\n{a}", "", "oui")]
    public void A_template_means_what_it_looks_like(string template, string value, string expected) =>
        Assert.Equal(expected, new Page(template, $$"""{"état": "{{value}}"}""").Markdown.Trim());

    [Fact]
    public void Scriban_names_a_decomposed_accent_as_the_cause() =>
        Assert.Contains("combining", Assert.Throws<TemplateException>(() => new Page("{{ e\u0301tat }}")).Diagnostics[0].Message);

    [Theory]
    [InlineData("#\u00A0{name}\n", 1)]
    [InlineData("{tags.map(tag => `-\u00A0${tag}`).join('\\n')}\n", 1)]
    [InlineData("---\nname:\u00A0{name}\n---\n", 1)]
    [InlineData("Prix:\u00A0{price}\u00A0€\n", 0)]
    public void A_non_breaking_space_that_undoes_markup_gets_a_warning(string template, int count) =>
        Assert.Equal(count, new Page(template).Template.Diagnostics.Count(found => found.Code == "MDT475"));

    [Theory]
    [InlineData("a.yaml", "a:\u00A01\nb: 2\n", "a.yaml:1:3: This is not YAML that can be read: a non-breaking space")]
    [InlineData("a.yaml", "```yaml\na: 1\n```\n", "code fence")]
    [InlineData("a.csv", "```csv\na,b\nx,y\n```\n", "code fence")]
    [InlineData("a.json", "```json\n{}\n```\n", "code fence")]
    public void A_refusal_names_its_cause(string name, string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<FileException>(() => DataText.Parse(text, name)).Message);
}
