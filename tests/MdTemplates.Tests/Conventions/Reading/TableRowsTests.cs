using MdTemplates.Conventions;

namespace MdTemplates.Tests.Conventions.Reading;

public class TableRowsTests
{
    [Theory]
    [InlineData("| Port | Berth Count |\n|--|--:|\n| Oban | 12 |", "[[{'port':'Oban','berthCount':12}]]")]
    [InlineData("Here it is:\nPort | Open\n-|-\nOban|yes\nThat is all.", "[[{'port':'Oban','open':true}]]")]
    [InlineData("| a | a | a 2 | |\n|-|-|-|-|\n| 1 | 2 | 3 | 4 | **5** |\n| 6 |", "[[{'a':1,'a_2':2,'a2':3,'column4':4,'column5':5},{'a':6,'a_2':null,'a2':null,'column4':null}]]")]
    [InlineData("> | a |\n> |-|\n> | x \\| y |\n\n- | b |\n  |-|", "[[{'a':'x | y'}],[]]")]
    [InlineData("```\n| a |\n|-|\n| 1 |\n```", "[]")]
    public void Tables_are_row_objects(string markdown, string json) => JsonAssert.Is(json, MarkdownReader.Parse(markdown).Tables());

    [Theory]
    [InlineData(1, "[{'b':2}]")]
    [InlineData(2, "[]")]
    [InlineData(-1, "[]")]
    public void A_table_is_chosen_by_index(int index, string json) => JsonAssert.Is(json, MarkdownReader.Parse("|a|\n|-|\n|1|\n\n|b|\n|-|\n|2|").Table(index));

    [Theory]
    [InlineData(KeyCasing.Camel, "homePortId")]
    [InlineData(KeyCasing.Snake, "home_port_id")]
    [InlineData(KeyCasing.Kebab, "home-port-id")]
    [InlineData(KeyCasing.Lower, "home port_id")]
    [InlineData(KeyCasing.Preserve, "Home Port_ID")]
    public void Keys_have_the_chosen_casing(KeyCasing casing, string key)
    {
        var reader = MarkdownReader.Parse("Home Port_ID: 1\n\n| **Home Port_ID** |\n|-|\n| 1 |", new() { Keys = casing });

        JsonAssert.Is($"{{'{key}':1}}", reader.Table()[0]);
        JsonAssert.Is($"{{'{key}':1}}", reader.Pairs());
    }

    [Theory]
    [InlineData("-7|2.50|0", ValueInference.All, "[-7,2.50,0]")]
    [InlineData("007|123456789012345678901234567890|12e34", ValueInference.All, "['007','123456789012345678901234567890','12e34']")]
    [InlineData("+44 123 456|1,2|1.2.3", ValueInference.All, "['+44 123 456','1,2','1.2.3']")]
    [InlineData("YES|False|no", ValueInference.All, "[true,false,false]")]
    [InlineData("N/A|-|", ValueInference.All, "[null,null,null]")]
    [InlineData("nil|None|null", ValueInference.All, "[null,null,null]")]
    [InlineData("4|yes|nil", ValueInference.None, "['4','yes','nil']")]
    [InlineData("4|yes|nil", ValueInference.Booleans | ValueInference.Nulls, "['4',true,null]")]
    [InlineData("4|yes|nil", ValueInference.Numbers, "[4,'yes','nil']")]
    [InlineData("***a*** __b__|`c_d` _e_|[f](/g)", ValueInference.All, "['a b','c_d e','f']")]
    public void Values_are_stripped_and_inferred(string cells, ValueInference inference, string json)
    {
        var row = MarkdownReader.Parse($"|a|b|c|\n|-|-|-|\n|{cells}|", new() { Inference = inference }).Table()[0]!.AsObject();

        JsonAssert.Is(json, new System.Text.Json.Nodes.JsonArray([.. row.Select(cell => cell.Value?.DeepClone())]));
    }

    [Theory]
    [InlineData("| a | b |\n|-|\n| 1 | 2 |", "MDT523", 2)]
    [InlineData("| a | b |\n|-|-|\n| 1 |", "MDT522", 3)]
    [InlineData("| a |\n|-|\n| 1 | 2 |", "MDT522", 3)]
    public void An_odd_table_is_reported(string markdown, string code, int line) =>
        Assert.Equal([(code, line)], MarkdownReader.Parse(markdown).Diagnostics.Select(diagnostic => (diagnostic.Code, diagnostic.Line)));
}
