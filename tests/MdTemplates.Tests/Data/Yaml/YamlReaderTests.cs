using MdTemplates.Data.Yaml;

namespace MdTemplates.Tests.Data.Yaml;

public class YamlReaderTests
{
    [Theory]
    [InlineData("[007, 1.10, 1e30, -0, +1, .5, 1., 0x1F, 0o17, 1_000, .inf]", """["007",1.10,1e30,-0,1,0.5,1,31,15,"1_000",".inf"]""")]
    [InlineData("[true, FALSE, yes, ~, null, '1', !!str 2, !!int '3', 2024-01-01]", """[true,false,"yes",null,null,"1","2",3,"2024-01-01"]""")]
    [InlineData("a:\nb: |\n  x\n1.0: c", """{"a":null,"b":"x\n","1.0":"c"}""")]
    [InlineData("a: &x {n: 1, m: 2}\nb: *x\nc: {m: 3, <<: *x, n: 4}", """{"a":{"n":1,"m":2},"b":{"n":1,"m":2},"c":{"m":3,"n":4}}""")]
    [InlineData("\uFEFFa: 1", """{"a":1}""")]
    [InlineData("# only a comment", null)]
    public void Types_follow_the_core_schema_and_keep_their_spelling(string yaml, string? json) => Assert.Equal(json, YamlReader.Read(yaml)?.ToJsonString());

    [Theory]
    [InlineData("a: 1\na: 2", 5, "the key 'a' appears twice")]
    [InlineData("a: &x [*x]", 7, "the alias *x names no value that ends before it")]
    [InlineData("[a]: 1", 0, "a key is a list or a mapping, and must be text")]
    [InlineData("<<: 1", 0, "'<<' merges mappings, and this is none")]
    [InlineData("a: 1\n---\nb: 2", 5, "a second document starts here, and only one is allowed")]
    public void A_fault_has_a_cause_and_a_place(string yaml, int offset, string cause)
    {
        var fault = Assert.Throws<YamlReadException>(() => YamlReader.Read(yaml));

        Assert.Equal((offset, cause), (fault.Offset, fault.Message));
    }

    [Theory]
    [InlineData("a: [1\nb: 2")]
    [InlineData("a: \"x")]
    [InlineData("a: \"\\UFFFFFFFF\"")]
    [InlineData("a: b: c")]
    [InlineData("{a: ]")]
    public void Malformed_text_throws_nothing_else(string yaml) => Assert.Throws<YamlReadException>(() => YamlReader.Read(yaml));

    [Fact]
    public void Deep_nesting_is_refused() =>
        Assert.Equal("it nests more than 64 levels deep", Assert.Throws<YamlReadException>(() => YamlReader.Read(string.Concat(Enumerable.Repeat("- ", 100_000)))).Message);

    [Fact]
    public void Aliases_cannot_expand_without_end()
    {
        var yaml = "a0: &a0 x\n" + string.Concat(Enumerable.Range(1, 40).Select(n => $"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n"));

        Assert.Equal("its aliases expand to too much data", Assert.Throws<YamlReadException>(() => YamlReader.Read(yaml)).Message);
    }
}
