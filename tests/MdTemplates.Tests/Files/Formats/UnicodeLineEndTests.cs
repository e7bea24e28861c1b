using MdTemplates.Files;

namespace MdTemplates.Tests.Files.Formats;

public class UnicodeLineEndTests
{
    [Theory]
    [InlineData("ports:\n- Voe\n\u2028- Ness\n")]
    [InlineData("ports:\n-\u2029 - Voe\n")]
    [InlineData("quay: long # for now\u0085depth: 3\n")]
    public void One_between_YAML_values_is_refused(string text) =>
        Assert.Contains("an invisible line separator", Assert.Throws<FileException>(() => EditInPlaceTests.Open("d.yaml", text)).Message);

    [Fact]
    public void One_inside_a_value_stays()
    {
        var file = EditInPlaceTests.Open("d.yaml", "log: \"Wind\u2028  rain\"\ndepth: 3\n");
        file.Data["depth"] = 4;

        Assert.Equal("log: \"Wind\u2028  rain\"\ndepth: 4\n", file.Preview(file.Data));
    }
}
