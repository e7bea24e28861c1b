using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Rendering;

public class RendererTests
{
    [Theory]
    [InlineData("| N |\n|---|\n{rows.map(r => `| ${r.n} |\\n`).join('')}")]
    [InlineData("| N |\n|---|\n{{ for r in rows }}| {{ r.n }} |\n{{ end }}")]
    public void A_table_of_5000_rows_renders_whole(string template)
    {
        var numbers = Enumerable.Range(0, 5_000).ToList();

        var page = new Page(template).Template.Render(new { rows = numbers.Select(n => new { n }) });

        Assert.Equal("| N |\n|---|\n" + string.Concat(numbers.Select(n => $"| {n} |\n")), page);
    }

    [Theory]
    [InlineData("{body}\n\n{body.toUpperCase()}")]
    [InlineData("{{ body }}\n\n{{ body | string.upcase }}")]
    public void A_value_of_3_MB_renders_whole(string template)
    {
        var body = string.Join("\n\n", Enumerable.Repeat("a paragraph of thirty letters.", 100_000));

        Assert.Equal($"{body}\n\n{body.ToUpperInvariant()}", new Page(template).Template.Render(new { body }));
    }

    [Theory]
    [InlineData("**{v}** a", "", "**&#8288;** a")]
    [InlineData("[a]({v} \"b\")", "", "[a](<> \"b\")")]
    [InlineData("[a]({v})", " /b ", "[a](/b)")]
    [InlineData("See <{v}>.", "https://a.example/?b&amp;c", "See <https://a.example/?b&amp;c>.")]
    [InlineData("See <{v}>.", "team@a.example", "See <team@a.example>.")]
    [InlineData("[a]({v})", "/b?c&amp;d", "[a](/b?c&amp;amp;d)")]
    [InlineData("See <{v}>.", "not known", "See not known.")]
    [InlineData("a {v}\nb", "C:\\", "a C:\\\\\nb")]
    [InlineData("a{v}b", " ", "a b")]
    [InlineData("`{v}` a", "\n", "` ` a")]
    [InlineData("a {v}", "C:\\", "a C:\\")]
    [InlineData("a | b\n--|--\n{v} | c", "", "a | b\n--|--\n&nbsp; | c")]
    [InlineData("---\na: [{[v, v].map(x => `${x}/b`).join(', ')}]\n---", "c, d", "---\na: [\"c, d/b\", \"c, d/b\"]\n---")]
    [InlineData("---\na: |\n  {v}\nb: c\n---", "", "---\na: |\n\nb: c\n---")]
    public void A_value_is_spelled_for_its_place(string template, string value, string expected) =>
        Assert.Equal(expected, new Page(template).Template.Render(new JsonObject { ["v"] = value }));

    [Theory]
    [InlineData("{Object.entries(xs).map(([i, x]) => `${i}=${x.n}`)}", "0=oak\n1=elm")]
    [InlineData("{Object.values(xs).map(x => x.n)}", "oak\nelm")]
    [InlineData("{Object.keys(xs).join('/')}", "0/1")]
    public void The_keys_of_a_list_are_its_indexes(string template, string expected) =>
        Assert.Equal(expected, new Page(template, """{"xs":[{"n":"oak"},{"n":"elm"}]}""").Markdown);

    [Theory]
    [InlineData("""{"xs":[{"n":"oak"},{"n":"elm"}]}""", "{Object.values(xs).map(x => `- ${x.n}`)}")]
    [InlineData("""{"xs":["oak","elm"]}""", "{Object.values(xs).map(x => `- ${x}`)}")]
    public void An_edit_to_the_values_of_a_list_is_applied_or_held(string data, string template)
    {
        var result = new Page(template, data).Edit("elm", "fir");

        Assert.Equal(result.Status == ResultStatus.Clean ? data.Replace("elm", "fir") : data, Page.Text(result.Data));
    }
}
