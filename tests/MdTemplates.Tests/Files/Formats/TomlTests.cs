using MdTemplates.Files;

namespace MdTemplates.Tests.Files.Formats;

public class TomlTests
{
    [Theory]
    [InlineData("a = 1_000\nb = 0xff\nc = +1.50\nd = -inf\ne = 2e3", """{"a":1000,"b":255,"c":1.50,"d":"-inf","e":2e3}""")]
    [InlineData("a = 2031-05-06 07:30:00.120z\nb = 07:30", """{"a":"2031-05-06 07:30:00.120z","b":"07:30"}""")]
    [InlineData("a = \"\"\"\r\n1\r\n2\\r\\n\"\"\"\r\n", """{"a":"1\n2\r\n"}""")]
    [InlineData("\uFEFF[a.b]\n[[c]]\nd.e = 1\n[a]\nf = 2", """{"a":{"b":{},"f":2},"c":[{"d":{"e":1}}]}""")]
    [InlineData("# nothing yet\n", "{}")]
    public void Values_are_read(string text, string data) => Assert.Equal(Page.Text(Page.Json(data)), Page.Text(Open(text).Data));

    [Theory]
    [InlineData("# top\na   = 'x' # why\nb = 'x'\n", """{"a":"y","b":"it's"}""", "# top\na   = 'y' # why\nb = \"it's\"\n")]
    [InlineData("a = 1_000\nb = 0x00ff\nc = 0o644\nd = 1.5", """{"a":25000,"b":171,"c":493,"d":2}""", "a = 25_000\nb = 0x00ab\nc = 0o755\nd = 2.0")]
    [InlineData("a = 2031-05-06\nb = \"2031-05-06\"\n", """{"a":"2031-06-07","b":"2031-06-07"}""", "a = 2031-06-07\nb = \"2031-06-07\"\n")]
    [InlineData("a = 2031-05-06\n", """{"a":"2031-02-31"}""", "a = \"2031-02-31\"\n")]
    [InlineData("a = \"\"\"\ncaf\\u00e9 \\\n  is open\"\"\"\n", """{"a":"café is shut"}""", "a = \"\"\"\ncaf\\u00e9 \\\n  is shut\"\"\"\n")]
    [InlineData("a = 'x'\r\n", """{"a":"1\n2"}""", "a = '''\r\n1\r\n2'''\r\n")]
    [InlineData("a = 1\n\n[t]\n  b = 2\n", """{"a":1,"t":{"b":2,"c":3},"z":4}""", "a = 1\nz = 4\n\n[t]\n  b = 2\n  c = 3\n")]
    [InlineData("#:schema s\n\n[t]\n", """{"a":1,"t":{},"u":{"b":[1]}}""", "#:schema s\n\na = 1\n\n[t]\n\n[u]\nb = [1]\n")]
    [InlineData("a = 1\n\n# Part two\n\n# of b\nb = 2\nc = 3\n", """{"a":1,"c":3}""", "a = 1\n\n# Part two\n\nc = 3\n")]
    [InlineData("a.x = 1\nb = 2\na.y = 3\n", """{"c":{"x":1,"y":3},"b":2}""", "c.x = 1\nb = 2\nc.y = 3\n")]
    [InlineData("a.x = 1\n[b.c]\n", """{"a":{},"b":{"k":1,"c":{}}}""", "a = {}\n\n[b]\nk = 1\n[b.c]\n")]
    [InlineData("t = {a = 1}\nl = [\n  'x', # 1\n]\n", """{"t":{"a":1,"b":2},"l":["y","x"]}""",
        "t = {a = 1, b = 2}\nl = [\n  'y',\n  'x', # 1\n]\n")]
    [InlineData("# one\n[[l]]\nn = 1\n\n# two\n[[l]]\nn = 2\n", """{"l":[{"n":2},{"n":1}]}""", "# two\n[[l]]\nn = 2\n\n# one\n[[l]]\nn = 1\n")]
    [InlineData("[[l]]\nn = 1.5\n[l.s]\n\n[z]\n", """{"l":[{"n":1.5,"s":{}},{"n":2}],"z":{}}""", "[[l]]\nn = 1.5\n[l.s]\n\n[[l]]\nn = 2.0\n\n[z]\n")]
    [InlineData("a = 1\n\n[[l]]\nn = 1\n", """{"a":1,"l":[]}""", "a = 1\nl = []\n")]
    public void Only_what_changed_is_written(string text, string data, string saved) => Assert.Equal(saved, Open(text).Preview(Page.Json(data)));

    [Theory]
    [InlineData("+++\na = 'x' # c\n+++\n\nOld\n", """{"a":"y","content":"New\n"}""", "+++\na = 'y' # c\n+++\n\nNew\n")]
    [InlineData("+++\r\n+++", """{"a":1,"content":"New\n"}""", "+++\r\na = 1\r\n+++\r\n\r\nNew\r\n")]
    [InlineData("+++\na = 'x'\n+++\n", """{"a":"1\n+++\n2","content":""}""", "+++\na = \"1\\n+++\\n2\"\n+++\n")]
    [InlineData("{\n  \"a\": \"}\"\n}\n\nOld\n", """{"a":"é","content":"New\n"}""", "{\n  \"a\": \"é\"\n}\n\nNew\n")]
    [InlineData("{\"a\": 1}", """{"content":"New\n"}""", "{}\n\nNew\n")]
    [InlineData("{{< note >}}\n", """{"content":"+++\n"}""", "---\n---\n\n+++\n")]
    public void Front_matter_keeps_its_format(string text, string data, string saved) =>
        Assert.Equal(saved, EditInPlaceTests.Open("d.md", text).Preview(Page.Json(data)));

    [Theory]
    [InlineData("d.toml", "a = 1\n\n[a]\n", 3, "already defined on line 1")]
    [InlineData("d.toml", "a = 1\nb = “x”\n", 2, "curly quote")]
    [InlineData("d.toml", "a = 1\nb =\u00A02\n", 2, "non-breaking space")]
    [InlineData("d.toml", "a = 0xFFFFFFFFFFFFFFFF\n", 1, "not a valid number")]
    [InlineData("d.toml", "a = 1\nb = Tern\n", 2, "put it in quotes")]
    [InlineData("d.toml", "a = 1\nb = [1,\n", 2, "TOML")]
    [InlineData("d.md", "\n+++\na = 1\na = 2\n+++\n", 4, "already defined on line 3")]
    public void A_fault_has_its_line_and_cause(string name, string text, int line, string cause)
    {
        var fault = Assert.Throws<FileException>(() => EditInPlaceTests.Open(name, text)).Diagnostics[0];

        Assert.Equal(("MDT610", line), (fault.Code, fault.Line));
        Assert.Contains(cause, fault.Message);
    }

    [Theory]
    [InlineData("[", "]")]
    [InlineData("{a=", "}")]
    [InlineData("", "")]
    public void Deep_nesting_is_refused(string open, string close)
    {
        string Many(string part) => string.Concat(Enumerable.Repeat(part, 10_000));
        var text = $"{Many(open.Length == 0 ? "a." : "")}a = {Many(open)}1{Many(close)}";

        Assert.Equal("MDT610", Assert.Throws<FileException>(() => Open(text)).Diagnostics[0].Code);
    }

    [Theory]
    [InlineData("""{"a":[{"b":null}]}""", "a[0].b would be null")]
    [InlineData("""{"a":9223372036854775808}""", "64 bits")]
    [InlineData("[1]", "an object")]
    public void What_toml_cannot_hold_is_not_saved(string data, string cause)
    {
        var fault = Assert.Throws<FileException>(() => Open("a = 1\n").Preview(Page.Json(data))).Diagnostics[0];

        Assert.Equal("MDT611", fault.Code);
        Assert.Contains(cause, fault.Message);
    }

    [Theory]
    [InlineData("2031-02-31", "4", "MDT613")]
    [InlineData("2031-05-06", "9223372036854775808", "MDT612")]
    public void A_change_that_toml_cannot_hold_is_held_and_the_others_are_applied(string day, string seats, string code)
    {
        var file = Open("name = 'Tern'\nday = 2031-05-06\nseats = 4\n");
        var template = MarkdownTemplate.Parse("# {name}\n\n- Day: {day}\n- Seats: {seats}\n");

        var result = file.Sync(template, $"# Gull\n\n- Day: {day}\n- Seats: {seats}\n");

        Assert.Equal(code, Assert.Single(result.Changes, change => change.IsHeld).Code);
        Assert.Equal("name = 'Gull'\nday = 2031-05-06\nseats = 4\n", file.Preview(result.Data));
    }

    [Fact]
    public void A_key_that_is_moved_below_a_table_is_held()
    {
        var file = Open("[t]\na = { n = 'Tern' }\n[t.b]\nn = 'Gull'\n");
        var template = MarkdownTemplate.Parse("{Object.entries(t).map(([key, boat]) => (<>\n- {key}: {boat.n}\n</>))}\n");

        Assert.Equal("MDT614", Assert.Single(file.Sync(template, "- b: Gull\n- a: Tern\n").Changes).Code);
    }

    private static DataFile Open(string text) => EditInPlaceTests.Open("d.toml", text);
}
