using MdTemplates.Files;
using MdTemplates.Files.Storage;

namespace MdTemplates.Tests.Files.Formats;

public class EditInPlaceTests
{
    [Theory]
    [InlineData("# top\na:   old   # why\nb: 'x'\n", """{"a":"new","b":"it's"}""", "# top\na:   new   # why\nb: 'it''s'\n")]
    [InlineData("a: x\nb: x\nc: x\nd: x\n", """{"a":"no","b":"1:30","c":"2031-05-06","d":"a: b"}""", "a: \"no\"\nb: \"1:30\"\nc: \"2031-05-06\"\nd: \"a: b\"\n")]
    [InlineData("day: 2031-05-06\nn: 0x10\nm: 1.10\n", """{"day":"2031-06-07","n":16,"m":1.20}""", "day: 2031-06-07\nn: 0x10\nm: 1.20\n")]
    [InlineData("a:\nb: # none\nc: !!str 1\nd: &x old\n", """{"a":"x","b":2,"c":"2","d":"new"}""", "a: x\nb: 2 # none\nc: !!str \"2\"\nd: &x new\n")]
    [InlineData("a: >\n  one two\n  three\n\nb: 1\n", """{"a":"one 2 three\n","b":1}""", "a: >\n  one 2\n  three\n\nb: 1\n")]
    [InlineData("a: | # note\n    one\n\nb: 1\n", """{"a":"one\n\ntwo","b":1}""", "a: |- # note\n    one\n\n    two\n\nb: 1\n")]
    [InlineData("a: x\nb: x # c\n", """{"a":"1\n2\n","b":"1\n2"}""", "a: |\n  1\n  2\nb: \"1\\n2\" # c\n")]
    [InlineData("t: [a,  b]\nm: {x: 1}\ne: []\n", """{"t":["b","c, d"],"m":{"x":1,"w":2},"e":["z"]}""", "t: [b,  \"c, d\"]\nm: {x: 1, w: 2}\ne: [z]\n")]
    [InlineData("l:\n# first\n- a # 1\n# second\n- b\n- c\nz: 1\n", """{"l":["c","a"],"z":1}""", "l:\n- c\n# first\n- a # 1\nz: 1\n")]
    [InlineData("l:\n    - n: \"a\"\n      t: [x]\n", """{"l":[{"n":"a","t":["x"]},{"n":"b","t":["y"]}]}""", "l:\n    - n: \"a\"\n      t: [x]\n    - n: \"b\"\n      t: [\"y\"]\n")]
    [InlineData("a: 1\n\n# Part two\n\n# of b\nb: 2\nc: 3\n", """{"a":1,"c":3}""", "a: 1\n\n# Part two\n\nc: 3\n")]
    [InlineData("# of old\nold:\n  x: 1\n", """{"new":{"x":1}}""", "# of old\nnew:\n  x: 1\n")]
    [InlineData("l: # all\n  - a\ne: []\n", """{"l":[],"e":[{"k":1}]}""", "l: [] # all\ne:\n  - k: 1\n")]
    [InlineData("- a: 1\n  b: 2\n", """[{"b":2}]""", "- b: 2\n")]
    [InlineData("a: 1\r\nb:\r\n  c: 2", """{"a":1,"b":{"c":2,"d":["x"]}}""", "a: 1\r\nb:\r\n  c: 2\r\n  d:\r\n    - x")]
    [InlineData("d: &d {x: 1}\ne:\n  <<: *d\n  y: 2\nf: *d\n", """{"d":{"x":1},"e":{"x":5,"y":2},"f":{"x":6}}""", "d: &d {x: 1}\ne:\n  <<: *d\n  y: 2\n  x: 5\nf:\n  x: 6\n")]
    [InlineData("a: !Ref foo\nb: !!int 1\nc: !Ref x\nd: !Sub x\n", """{"a":"baz","b":2,"c":3,"d":"1\n2"}""", "a: !Ref baz\nb: !!int 2\nc: 3\nd: !Sub |-\n  1\n  2\n")]
    [InlineData("a: yes\nb: 0644\nc: .inf\nd: yes\n", """{"a":"no","b":"0755","c":"-.inf","d":"0755"}""", "a: no\nb: 0755\nc: -.inf\nd: \"0755\"\n")]
    public void Yaml_keeps_all_that_did_not_change(string text, string data, string expected) => Assert.Equal(expected, Edited("d.yaml", text, data));

    [Theory]
    [InlineData("{ \"a\" :\"\\u00e9\", /* c */ \"b\":[1,2] }", """{"a":"é","b":[1,3]}""", "{ \"a\" :\"\\u00e9\", /* c */ \"b\":[1,3] }")]
    [InlineData("[\n  // of a\n  \"a\", // 1\n  \"b\" // 2\n]\n", """["b","a"]""", "[\n  \"b\", // 2\n  // of a\n  \"a\" // 1\n]\n")]
    [InlineData("{\n\t\"l\": [\n\t\t{ \"n\": 1 },\n\t],\n}", """{"l":[{"n":1},{"n":2}],"m":[3]}""", "{\n\t\"l\": [\n\t\t{ \"n\": 1 },\n\t\t{ \"n\": 2 },\n\t],\n\t\"m\": [\n\t\t3\n\t],\n}")]
    [InlineData("{\"t\": [\"a\", \"b\"], \"e\": []}", """{"t":["c","a"],"e":[1,2]}""", "{\"t\": [\"c\", \"a\"], \"e\": [1, 2]}")]
    [InlineData("{\r\n  \"t\": [\r\n    1\r\n  ]\r\n}", """{"t":[]}""", "{\r\n  \"t\": []\r\n}")]
    public void Json_keeps_all_that_did_not_change(string text, string data, string expected) => Assert.Equal(expected, Edited("d.json", text, data));

    [Theory]
    [InlineData("---\r\nt: a # c\r\n---\r\n\r\none\r\ntwo\nend", """{"t":"b","content":"1\ntwo\nend"}""", "---\r\nt: b # c\r\n---\r\n\r\n1\r\ntwo\nend")]
    [InlineData("Body\n", """{"content":"Body\n","t":"a"}""", "---\nt: a\n---\n\nBody\n")]
    [InlineData("---\n---", """{"t":"a","content":"Body"}""", "---\nt: a\n---\n\nBody")]
    public void A_markdown_file_has_its_body_as_content(string text, string data, string expected) => Assert.Equal(expected, Edited("d.md", text, data));

    [Theory]
    [InlineData("d.yaml", "a: 1\n b: 2\n", "MDT430", 2)]
    [InlineData("d.yaml", "a:\n\u00A0\u00A0b: 2\n", "MDT430", 2)]
    [InlineData("d.md", "---\na: 1\na: 2\n---\n", "MDT430", 3)]
    [InlineData("d.md", "---\na: 1\n", "MDT430", 1)]
    [InlineData("d.md", "---\ncontent: 1\n---\n", "MDT433", 0)]
    [InlineData("d.json", "{\n\u00A0\"a\": 1}", "MDT406", 2)]
    public void Malformed_data_is_refused_with_its_line(string name, string text, string code, int line)
    {
        var fault = Assert.Throws<FileException>(() => Open(name, text)).Diagnostics.Single();

        Assert.Equal((code, line), (fault.Code, fault.Line));
    }

    [Fact]
    public void Yaml_that_is_too_deep_or_expands_without_bound_is_refused()
    {
        var laughs = "a0: &a0 [x, x]\n" + string.Concat(Enumerable.Range(1, 40).Select(n => $"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n"));

        Assert.Contains("aliases expand", Assert.Throws<FileException>(() => Open("d.yaml", laughs)).Message);
        Assert.Contains("levels deep", Assert.Throws<FileException>(() => Open("d.yaml", string.Concat(Enumerable.Repeat("- ", 20_000)))).Message);
    }

    [Fact]
    public void An_edit_that_would_reach_other_values_through_an_alias_is_held()
    {
        var file = Open("d.yaml", "name: Tern\nhome: &port Voe\nnow: *port\n");

        var result = file.Sync(MarkdownTemplate.Parse("# {name}\n\nFrom {home}\n"), "# Gull\n\nFrom Ness\n", new SyncOptions { Accept = [""] });

        result.NeedsReview("""{"name":"Gull","home":"Voe","now":"Voe"}""", "MDT316");
        Assert.Equal("MDT432", Assert.Throws<FileException>(() => file.Edit(Page.Json("""{"name":"Tern","home":"Ness","now":"Voe"}"""))).Diagnostics[0].Code);
    }

    [Theory]
    [InlineData("l:\n  s: [: ]   # none yet\n  # pay: 9\n  t: ~\n")]
    [InlineData("l: [\n  rope,\n  {hook: 2},? \n]\n]\n")]
    public void Yaml_whose_parts_cannot_be_placed_is_not_edited(string text) =>
        Assert.Contains("no certain place", Assert.Throws<FileException>(() => Open("d.yaml", text).Edit(Page.Json("""{"l":1}"""))).Message);

    [Fact]
    public void An_empty_item_with_an_anchor_ends_before_the_next() => Assert.Equal("l:\n- &a\n- 3\n- 2\n", Edited("d.yaml", "l:\n- &a\n- 2\n", """{"l":[null,3,2]}"""));

    [Fact]
    public void A_key_with_a_decomposed_accent_is_the_templates_key()
    {
        var file = Open("d.yaml", "cafe\u0301: Open\n");

        Assert.Equal("cafe\u0301: Shut\n", file.Edit(file.Sync(MarkdownTemplate.Parse("{café}\n"), "Shut\n").Data)!.Text);
    }

    [Theory]
    [InlineData("d.md", "+++\ntitle = 'x'\nBody\n", "never closed")]
    [InlineData("d.yaml", "# to do\n", "nothing but comments")]
    public void A_file_without_usable_data_says_why(string name, string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<FileException>(() => Open(name, text)).Message);

    [Fact]
    public void A_preview_is_the_new_text() => Assert.Equal("a: 2 # c\n", Open("d.yaml", "a: 1 # c\n").Preview(Page.Json("""{"a":2}""")));

    [Fact]
    public void A_fault_in_front_matter_below_blank_lines_has_its_own_line() =>
        Assert.Equal(5, Assert.Throws<FileException>(() => Open("d.md", "\n\n---\nquay: long\nquay: short\n---\n")).Diagnostics[0].Line);

    internal static DataFile Open(string name, string text) => new(new TextFile(name, null, System.Text.Encoding.UTF8.GetBytes(text)));

    private static string Edited(string name, string text, string data) => Open(name, text).Edit(Page.Json(data))!.Text;
}
