using System.Globalization;
using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Syntax.Scriban;

public class EvaluationTests
{
    [Theory]
    [InlineData("{{ a }}")]
    [InlineData("{{ a | string.downcase }}")]
    [InlineData("{{ with o; a; end }}")]
    [InlineData("{{ capture c; a; end; c }}")]
    public void A_value_of_three_megabytes_renders_whole(string template)
    {
        var value = new string('x', 3_000_000);

        Assert.True(value == Sbn.Render(template, $$"""{"o":{},"a":"{{value}}"}"""));
    }

    [Theory]
    [InlineData("{{ for x in xs; x + 0; end }}")]
    [InlineData("{{ for x in xs; x; continue; end }}")]
    [InlineData("{{ xs | array.sort | array.join '' }}")]
    [InlineData("{{ for i in 1..50; for j in 1..100; 7; end; end }}")]
    public void Five_thousand_items_render_whole(string template) =>
        Assert.Equal(new string('7', 5_000), Sbn.Render(template, $$"""{"xs":[{{string.Join(',', Enumerable.Repeat(7, 5_000))}}]}"""));

    [Theory]
    [InlineData("{{ while true; end }}")]
    [InlineData("{{ s = ''; while true; s += 'x'; end }}")]
    [InlineData("{{ s = []; while true; s = s | array.add 1; end }}")]
    [InlineData("{{ func f; f; end; f }}")]
    [InlineData("{{ func f(n); if n < 90; f (n + 1); f (n + 1); end; end; f 0 }}")]
    [InlineData("{{ for i in 1..2000000000; i; end }}")]
    [InlineData("{{ for i in 1..100000; for j in 1..100000; end; end }}")]
    [InlineData("{{ 'x' * 2000000000 }}")]
    public void Endless_work_is_stopped(string template) => Assert.Equal(
        "The template was stopped here, because it runs too long or makes too much text. Check that each loop and each recursive function ends.",
        Assert.Single(Assert.Throws<TemplateException>(() => Sbn.Render(template)).Diagnostics).Message);

    [Theory]
    [InlineData("{{ s = {}; s.a = s; s }}")]
    [InlineData("{{ s = []; s[0] = s; for x in s; end }}")]
    [InlineData("{{ o = object; o.eval '1 + 1' }}")]
    [InlineData("{{ for x in (1 + 1); end }}")]
    public void What_cannot_be_evaluated_is_an_error(string template) =>
        Assert.Equal("MDT140", Assert.Single(Assert.Throws<TemplateException>(() => Sbn.Render(template)).Diagnostics).Code);

    [Theory]
    [InlineData("{{ a.b.c }}|{{ a.b.c | string.upcase }}|", "{}", "||")]
    [InlineData("{{ n }} {{ n * 2 }}", """{"n":1.10}""", "1.10 2.2")]
    [InlineData("{{ n + 1 }}", """{"n":123456789012345678901234567890}""", "123456789012345678901234567891")]
    [InlineData("{{ data.a }} {{ props.a + 1 }}", """{"a":1}""", "1 2")]
    [InlineData("{{ for x in data; x; end }} {{ data.size }}", "[1,2]", "12 2")]
    [InlineData("{{ date | date.parse | date.to_string '%Y' }}", """{"date":"2024-03-05"}""", "2024")]
    [InlineData("{{ text (a | string.upcase) }}", """{"a":"*x*"}""", @"\*X\*")]
    [InlineData("x{{ func f; end; (@f).span }}{{ (@f).parent }}", "{}", "x")]
    public void Where_we_differ_from_Scriban(string template, string data, string expected) => Assert.Equal(expected, Sbn.Render(template, data));

    [Fact]
    public void A_failure_while_rendering_names_its_place() => Assert.Equal(
        "2:6: error MDT140: This cannot be evaluated: Operator `-` is not supported on string objects. Correct the data, or test the value with 'if' first.",
        Assert.Throws<TemplateException>(() => Sbn.Render("x\n{{ a - 1 }}", """{"a":"b"}""")).Message);

    [Fact]
    public void The_data_is_not_changed()
    {
        var data = JsonNode.Parse("""{"a":1,"xs":[{"n":1}]}""");

        Assert.Equal("25", Sbn.Compile("{{ a = 2; for x in xs; x.n = 5; end; a; xs[0].n }}").Render(data));
        Assert.Equal("""{"a":1,"xs":[{"n":1}]}""", data.ToJsonString());
    }

    [Fact]
    public void The_culture_of_the_thread_plays_no_part()
    {
        var original = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        try
        {
            Assert.Equal("1.5 1.5", Sbn.Render("""{{ 3 / 2 }} {{ s = $"{3 / 2}"; s }}"""));
            Assert.Equal(",", CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator);
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void Renders_share_no_state()
    {
        var template = Sbn.Compile("{{ func twice(x); ret x * 2; end; for i in 1..20; sum = (sum ?? 0) + (twice n); end; sum }}");

        Parallel.For(0, 200, n => Assert.Equal($"{n * 40}", template.Render(new JsonObject { ["n"] = n })));
    }
}
