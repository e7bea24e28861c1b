using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Binding;

public class CarryTests
{
    [Theory]
    [InlineData("{{ m | string.capitalize }}\n", "fix the slow start", "start", "exit", "fix the slow exit")]
    [InlineData("{m.trim()}\n", " Load the kiln\n", "kiln", "kiln now", " Load the kiln now\n")]
    [InlineData("{m.replaceAll('\\n', ' ')}\n", "Load the\nold kiln", "the old", "a new", "Load a\nnew kiln")]
    [InlineData("{m.split('\\n')[0]}\n", "Set the name\nor the name", "name", "title", "Set the title\nor the name")]
    [InlineData("{m.split('\\n').join(' ')}\n", "Load the\nold kiln", "old", "new", "Load the\nnew kiln")]
    [InlineData("{m.slice(3)}\n", "-- Number of pods", "pods", "replicas", "-- Number of replicas")]
    [InlineData("export const t = m.trim()\n\nIs {t}.\n", "dry ", "dry", "wet", "wet ")]
    [InlineData("{{ t = m | string.strip }}Is {{ t }}.\n", "dry ", "dry", "wet", "wet ")]
    [InlineData("{{ func tidy(s); ret '(' + (s | string.strip) + ')'; end }}{{ tidy m }}\n", " keep it dry ", "dry", "warm", " keep it warm ")]
    public void An_edit_is_carried_to_the_input(string template, string old, string word, string typed, string expected) =>
        Of(template, old).Edit(word, typed).IsClean(new JsonObject { ["m"] = expected });

    [Theory]
    [InlineData("{m.toUpperCase()}\n", "Tide tables", "TABLES", "CHARTS")]
    [InlineData("{m.toUpperCase()}\n", "TIDE TABLES", "TABLES", "CHARTS")]
    [InlineData("{{ m | string.capitalize }}\n", "Fix the start", "Fix", "Mend")]
    [InlineData("{m.replaceAll('_', ' ')}\n", "max_retry", "retry", "total retry")]
    [InlineData("{m.slice(0, 9)}\n", "Load the old kiln", "Load", "Unload")]
    [InlineData("{m.slice(0, 4)}\n", "Ropemaker", "Rope", "Cord")]
    [InlineData("{{ func f(s); ret 'Job: ' + s; end }}{{ f m }}\n", "Cook", "Cook", "Cook Pay: high")]
    [InlineData("{m.trim()}\n", "", "\n", "New\n")]
    [InlineData("{readonly(m).trim()}\n", "Load the kiln", "Load", "Fire")]
    [InlineData("{{ m | readonly | string.strip }}\n", "Load the kiln", "Load", "Fire")]
    public void An_edit_that_needs_a_guess_is_not(string template, string old, string word, string typed)
    {
        var page = Of(template, old);

        page.Edit(word, typed).NeedsReview(page.Data, "MDT207");
    }

    [Fact]
    public void Each_edit_goes_to_its_own_input_and_one_between_two_to_neither()
    {
        var page = new Page("{[a, b].reduce((all, each) => all + ' ' + each).trim()}\n", """{"a":"Fire the kiln","b":"before noon"}""");

        page.Edit("Fire", "Load", "noon", "dusk").IsClean("""{"a":"Load the kiln","b":"before dusk"}""");
        page.Edit("kiln", "kiln well").NeedsReview(page.Data, "MDT207");
    }

    [Fact]
    public void Computed_names_tell_the_rows_apart()
    {
        const string Crew = """{"xs":[{"n":"Arla","pay":1},{"n":"Brun","pay":2},{"n":"Cato","pay":3}]}""";
        var page = new Page("{xs.map(x => <>- {x.n.trim()}</>)}\n", Crew);

        page.Edit("- Brun\n", "").IsClean(Crew.Replace("""{"n":"Brun","pay":2},""", ""));
        page.Edit("Brun", "Elka").NeedsReview(Crew, "MDT309");
    }

    [Theory]
    [InlineData("{tidy(m)} {xref(n, 'x')}\n", TemplateSyntax.Mdx)]
    [InlineData("{{ tidy m }} {{ n | xref 'x' }}\n", TemplateSyntax.Scriban)]
    public void A_hosts_function_is_carried_through_and_a_pass_through_one_is_not_there(string text, TemplateSyntax syntax)
    {
        TemplateFunction[] functions = [new("tidy", given => $"{given[0]}!"), TemplateFunction.PassThrough("xref")];
        var template = MarkdownTemplate.Parse(text, new() { Syntax = syntax, Functions = functions });

        template.Sync(Page.Json("""{"m":"Fire it","n":3}"""), "Load it! 4\n").IsClean("""{"m":"Load it","n":4}""");
    }

    private static Page Of(string template, string text) => new(template, new JsonObject { ["m"] = text }.ToJsonString());
}
