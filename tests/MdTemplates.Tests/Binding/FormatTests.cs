using System.Globalization;
using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Binding;

public class FormatTests
{
    [Theory]
    [InlineData("{formatDate(x, 'd MMMM yyyy')}", "'2031-05-06T14:30:00.5+02:00'", "6 May 2031", "9 Jun 2032", "'2032-06-09T14:30:00.5+02:00'")]
    [InlineData("{formatDate(x, 'dd.MM.yy HH:mm')}", "'1961-05-06 14:30:07'", "06.05.61 14:30", "7.5.62 9:00", "'1962-05-07 09:00:07'")]
    [InlineData("{formatDate(x, 'MMMM d')}", "'2032-05-06'", "May 6", "February 29", "'2032-02-29'")]
    [InlineData("{formatDate(x, 'D')}", "'2031-05-06'", "Dienstag, 6. Mai 2031", "Montag, 3. März 2031", "'2031-03-03'", "de-DE")]
    [InlineData("{formatDate(x, 'd MMM yyyy')}", "null", "", "9 May 2031", "'2031-05-09'")]
    [InlineData("{{ x | date.to_string '%d %b %Y' }}", "'2031-05-06T23:30:00-08:00'", "06 May 2031", "9 June 2031", "'2031-06-09T23:30:00-08:00'")]
    [InlineData("{{ date.to_string x '%d %B' }}", "'2031-05-06'", "06 Mai", "07 März", "'2031-03-07'", "de-DE")]
    [InlineData("{{ x | date.parse | date.to_string '%F' }}", "'2031-05-06'", "2031-05-06", "2031-05-07", "'2031-05-07'")]
    [InlineData("{x.toFixed(2)}", "19.987", "19.99", "-24.5", "-24.5")]
    [InlineData("{x.toFixed(2)}", "19.987", "19.99", "19.990", "19.987")]
    [InlineData("{Number(x).toFixed(1)}", "'19.90'", "19.9", "20", "'20.00'")]
    [InlineData("{x.toLocaleString()}", "12500", "12,500", "1,300,000", "1300000")]
    [InlineData("{x.toLocaleString()}", "950", "950", "1.250", "1250", "de-DE")]
    [InlineData("{formatNumber(x, 'P1')}", "0.125", "12.5 %", "7%", "0.07")]
    [InlineData("{formatNumber(x, 'C')}", "950", "950,00 €", "1.250,50 €", "1250.5", "de-DE")]
    [InlineData("{{ x | math.format 'N2' }}", "950", "950,00", "1.250,50", "1250.5", "de-DE")]
    [InlineData("{{ formatNumber x '0.0 kg' }}", "2", "2.0 kg", "3.5 kg", "3.5")]
    [InlineData("{'`'}{JSON.stringify(x)}{'`'}", "{'a':1.50,'b':[1]}", "`{\"a\":1.5,\"b\":[1]}`", "`{\"a\":1.5,\"b\":[1,\"2\"]}`", "{'a':1.50,'b':[1,'2']}")]
    [InlineData("`{{ x | object.to_json }}`", "[1]", "`[1]`", "`null`", "null")]
    [InlineData("`{x}`", "{'cpu':1}", "`{\"cpu\":1}`", "`{\"cpu\": 2}`", "{'cpu':2}")]
    [InlineData("{x}", "['a','b']", "a, b", "a, c, d", "['a','c','d']")]
    [InlineData("`{{ x }}`", "{'cpu':1}", "`{cpu: 1}`", "`{cpu: 2}`", "{'cpu':2}")]
    public void A_format_reads_backwards_and_keeps_what_it_hides(string slot, string old, string shown, string typed, string expected, string culture = null)
    {
        var (template, data) = Of(slot, old, culture);

        Assert.Equal($"Is {shown}.\n", template.Render(data));
        template.Sync(data, $"Is {typed}.\n").IsClean(Data(expected));
    }

    [Theory]
    [InlineData("{formatDate(x, 'd MMMM yyyy')}", "'2031-05-06'", "31 June 2031")]
    [InlineData("{formatDate(x, 'dddd d MMMM')}", "'2031-05-06'", "Tuesday 7 May")]
    [InlineData("{formatDate(x, 'h:mm')}", "'2031-05-06T14:30'", "3:30")]
    [InlineData("{formatDate(x, 'HH:mm zzz')}", "'2031-05-06T14:30+02:00'", "14:30 +01:00")]
    [InlineData("{formatNumber(x, '0.0 kg')}", "2", "2.0 lb")]
    [InlineData("{formatNumber(x, '000-0000')}", "5551234", "555-9999")]
    [InlineData("{x.toFixed(2)}", "2", "free")]
    [InlineData("{JSON.stringify(x)}", "'web'", "api")]
    [InlineData("`{x}`", "{'cpu':1}", "`two`")]
    [InlineData("{x}", "['a, b','c']", "a, b, d")]
    public void A_text_that_is_not_in_the_format_changes_nothing_even_when_accepted(string slot, string old, string typed)
    {
        var (template, data) = Of(slot, old, null);

        template.Sync(data, $"Is {typed}.\n", new SyncOptions { Accept = ["x"] }).NeedsReview(data, "MDT207");
    }

    [Fact]
    public void A_number_with_two_readings_is_held()
    {
        var (template, data) = Of("{x.toLocaleString()}", "950", null);

        Assert.True(Assert.Single(template.Sync(data, "Is 1.250.\n").Changes).IsHeld);
    }

    [Fact]
    public void A_new_row_and_an_extraction_read_their_formats_too()
    {
        var page = new Page("{xs.map(x => <>- {x.n}: {x.fee.toFixed(2)}</>)}\n", """{"xs":[{"n":"Tern","fee":2}]}""");

        page.Edit("2.00", "2.00\n- Gull: 4.50").IsClean("""{"xs":[{"n":"Tern","fee":2},{"n":"Gull","fee":4.5}]}""");
        page.Template.Extract(page.Markdown).IsClean(page.Data);
        Assert.Equal(Page.Text(page.Data), Page.Text(page.Edit("2.00", "2.00\n- Gull: free").Data));
    }

    private static JsonNode Data(string value) => Page.Json($"{{\"x\":{value.Replace('\'', '"')}}}");

    private static (MarkdownTemplate, JsonNode) Of(string slot, string old, string culture) => (
        MarkdownTemplate.Parse($"Is {slot}.\n", new TemplateOptions
        {
            Syntax = slot.Contains("{{") ? TemplateSyntax.Scriban : TemplateSyntax.Mdx,
            Culture = culture is null ? null : CultureInfo.GetCultureInfo(culture),
        }),
        Data(old));
}
