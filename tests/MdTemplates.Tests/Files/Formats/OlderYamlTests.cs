namespace MdTemplates.Tests.Files.Formats;

/// <summary>Each spelling here was loaded with PyYAML and with Ruby's Psych, which read YAML 1.1.</summary>
public class OlderYamlTests
{
    [Theory]
    [InlineData("yes", "'false'", "false")]
    [InlineData("off", "'True'", "True")]
    [InlineData("yes", "'n'", "no")]
    [InlineData("yes", "'oFF'", "no")]
    [InlineData("n", "'yes'", "y")]
    [InlineData("y", "'yes'", "\"yes\"")]
    [InlineData("N", "'NO'", "\"NO\"")]
    [InlineData("yes", "'maybe'", "maybe")]
    [InlineData("\"yes\"", "'false'", "\"false\"")]
    [InlineData("!!str yes", "'n'", "!!str \"n\"")]
    [InlineData("word", "'n'", "\"n\"")]
    [InlineData("word", "'1,000'", "\"1,000\"")]
    [InlineData("word", "'1,000.5'", "\"1,000.5\"")]
    [InlineData("word", "'2e-5'", "\"2e-5\"")]
    [InlineData("word", "'2024-01-01 10:00:00 +0100'", "\"2024-01-01 10:00:00 +0100\"")]
    [InlineData("2024-02-28", "'2024-02-29'", "2024-02-29")]
    [InlineData("2024-02-28", "'2024-02-31'", "\"2024-02-31\"")]
    [InlineData("2024-02-28T10:00:00Z", "'2024-02-28T25:00:00Z'", "\"2024-02-28T25:00:00Z\"")]
    [InlineData("!!timestamp 2024-02-28", "'2024-02-31'", "\"2024-02-31\"")]
    [InlineData("2024-01-01 10:00:00 +0100", "'2024-01-02 11:00:00 +0100'", "2024-01-02 11:00:00 +0100")]
    [InlineData("2024-01-01 10:00:00 +0100", "'2024-01-02'", "\"2024-01-02\"")]
    [InlineData("1,000", "'2,500'", "2,500")]
    [InlineData("1_000", "'2000'", "2000")]
    [InlineData("1:30", "'2:45'", "2:45")]
    [InlineData("09:30", "'10:30'", "\"10:30\"")]
    [InlineData("0644", "'0755'", "0755")]
    [InlineData("0.5", "2e-5", "2.0e-5")]
    [InlineData("0.5", "1.5E3", "1.5E+3")]
    public void A_value_keeps_its_type_in_a_file_and_in_front_matter(string old, string json, string expected)
    {
        var value = json.Replace('\'', '"');

        Assert.Equal($"a: {expected}\n", EditInPlaceTests.Open("d.yaml", $"a: {old}\n").Preview(Page.Json($$"""{"a":{{value}}}""")));
        Assert.Equal(
            $"---\na: {expected}\n---\n",
            EditInPlaceTests.Open("d.md", $"---\na: {old}\n---\n").Preview(Page.Json($$"""{"a":{{value}},"content":""}""")));
    }

    [Fact]
    public void A_new_item_has_the_types_of_its_neighbour()
    {
        var file = EditInPlaceTests.Open("d.yaml", "- lit: yes\n  day: 2031-05-06\n  land: SE\n");
        file.Data.AsArray().Add(Page.Json("""{"lit":"no","day":"2031-06-07","land":"NO","note":"off"}"""));

        Assert.EndsWith("- lit: no\n  day: 2031-06-07\n  land: \"NO\"\n  note: \"off\"\n", file.Preview(file.Data));
    }
}
