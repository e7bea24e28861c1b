using CsCheck;
using MdTemplates.Data.Yaml;

namespace MdTemplates.Tests.Data.Yaml;

public class YamlScalarTests
{
    [Theory]
    [InlineData("Hello, world", true, false)]
    [InlineData("https://example.com/a#b", true, false)]
    [InlineData("C# 14 is here 🎉", true, true)]
    [InlineData("1.2.3", true, true)]
    [InlineData("", false, false)]
    [InlineData("No", false, false)]
    [InlineData("007", false, false)]
    [InlineData("1_000", false, false)]
    [InlineData("12:30", false, false)]
    [InlineData("2024-01-01", false, false)]
    [InlineData("a: b", false, false)]
    [InlineData("a #b", false, false)]
    [InlineData("*a*", false, false)]
    [InlineData("a\nb", false, false)]
    public void Only_text_that_every_reader_takes_for_text_goes_without_quotes(string text, bool inBlock, bool inFlow) =>
        Assert.Equal((inBlock, inFlow), (YamlScalar.IsSafePlain(text, inFlow: false), YamlScalar.IsSafePlain(text, inFlow: true)));

    [Fact]
    public void A_written_string_reads_back_as_itself()
    {
        var texts = Gen.Char["ae1x0.-+:#, \t\n\r\"'\\[]{}?&*!|>%~=<\0\u0085\u00A0\u2028\uFEFFé"].Array[0, 5].Select(characters => new string(characters));
        var random = new PCG(stream: 1, seed: 2);
        for (var round = 0; round < 10_000; round++)
        {
            var text = texts.Generate(random, null, out _);
            string Written(bool inFlow) => YamlScalar.IsSafePlain(text, inFlow) ? text : $"\"{YamlScalar.EscapeDoubleQuoted(text)}\"";

            var data = YamlReader.Read($"a: {Written(false)}\nb: [{Written(true)}]\n");

            Assert.Equal((text, text), (data["a"].GetValue<string>(), data["b"][0].GetValue<string>()));
        }
    }
}
