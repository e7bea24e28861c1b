using MdTemplates.Syntax;

namespace MdTemplates.Tests.Syntax.Scriban;

public class LoweringTests
{
    [Theory]
    [InlineData("{{ a.b }}{{ a[0] }}{{ a['x-y'] }}{{ a?.b }}{{ this['$id'] }}", "{a.b}{a[0]}{a['x-y']}{a.b}{$id}")]
    [InlineData("{{ date }}{{ date.year }}{{ object.id }}{{ text }}{{ Posts }}", "{date}{date.year}{object.id}{text}{Posts}")]
    [InlineData("{{ a.size }}{{ a['size'] }}{{ a[-1] }}{{ a[i] }}", "<Value: a.size>{a.size}{a[-1]}{a[i]}")]
    [InlineData("{{ a ?? 'none' }}", "{a or 'none' when a=null}")]
    [InlineData("{{ a | object.default 'none' }}", "{a or 'none' when (a=null or a=\"\")}")]
    [InlineData("{{ a ?? b ?? 0 }}", "[not a=null: {a} | else: {b or '0' when b=null}]")]
    [InlineData("{{ text a }}{{ a | text }}{{ text(a) }}", "{plain a}{plain a}{plain a}")]
    [InlineData("{{ a | string.strip | string.upcase | text }}", "<plain Value: a | string.strip | string.upcase>")]
    [InlineData("{{ text 'two words' }}{{ text '*' }}", "'two words'<plain Value: '*'>")]
    [InlineData("a{{ # note }}{{ 'b' }}{%{ {{ c }} }%}{{ $\"d {e}\" }}", "'ab {{ c }} d '{e}")]
    [InlineData("{{ xs | array.join ', ' }}{{ array.join xs '' }}", "(item in xs joined ', ': {item})(item in xs: {item})")]
    [InlineData("{{ xs | array.join ', ' | text }}", "(item in xs joined ', ': {plain item})")]
    public void Values(string template, string tree) => Assert.Equal(tree, Outline.Of(Sbn.Lower(template).Nodes));

    [Theory]
    [InlineData("a", "a")]
    [InlineData("!a && (b || c)", "(not a and (b or c))")]
    [InlineData("a == 'x'", "a=\"x\"")]
    [InlineData("null != a", "not a=null")]
    [InlineData("a == 200", "(a=200 or a=\"200\")")]
    [InlineData("xs.size > 0", "any xs")]
    [InlineData("0 < xs.size", "any xs")]
    [InlineData("xs.size == 0", "not any xs")]
    [InlineData("xs.empty?", "not any xs")]
    [InlineData("xs != empty", "any xs")]
    [InlineData("xs.size > 1", "<xs.size > 1>")]
    [InlineData("a && b == c", "(a and <b == c>)")]
    public void Tests(string test, string lowered) =>
        Assert.Equal($"[{lowered}: 'x' | else: ]", Outline.Of(Sbn.Lower($"{{{{ if {test} }}}}x{{{{ end }}}}").Nodes));

    [Theory]
    [InlineData("{{ if a }}1{{ else if b }}2{{ else }}3{{ end }}", "[a: '1' | b: '2' | else: '3']")]
    [InlineData("{{ a ? b : 'no' }}", "[a: {b} | else: 'no']")]
    [InlineData("{{ case k }}\n{{ when 'a', 'b' }}1{{ when c }}2{{ end }}", "[(k=\"a\" or k=\"b\"): '1' | <k == c>: '2' | else: ]")]
    public void Conditions(string template, string tree) => Assert.Equal(tree, Outline.Of(Sbn.Lower(template).Nodes));

    [Theory]
    [InlineData("{{ for x in xs offset: 1 limit: 2; x; end }}", "(x in xs offset 1 limit 2: {x})")]
    [InlineData("{{ for x in xs reversed; x; end }}", "(x in xs reversed: {x})")]
    [InlineData("{{ for x in xs reversed limit: 2; x; end }}", "(x in computed: <Value: x>)")]
    [InlineData("{{ for x in 1..3; title; end }}", "(x in computed: {title})")]
    [InlineData("{{ for x in xs; x; else; 'none'; end }}", "[any xs: (x in xs: {x}) | else: 'none']")]
    [InlineData("{{ for e in o; e.key; e.value.a; end }}", "(e in object o: {e.key}{e.value.a})")]
    [InlineData("{{ for e in o; e.key; e.value; e.note; end }}", "(e in o: {e.key}{e.value}{e.note})")]
    [InlineData("{{ for e in o; e.value; end }}", "(e in o: {e.value})")]
    [InlineData("{{ for x in xs ~}}\n{{ if x.a ~}}\n{{ if x.b }}.{{ end }}{{ end }}{{ end }}", "(x in xs where (x.a and x.b): '.')")]
    [InlineData("{{ for x in xs; if x.a; for.index; end; end }}", "(x in xs: [x.a: <Value: for.index> | else: ])")]
    [InlineData("{{ for x in xs; if x.a; for y in x.b; for.index; end; end; end }}", "(x in xs where x.a: (y in x.b: <Value: for.index>))")]
    [InlineData("{{ for x in xs limit: 2; if x.a; '.'; end; end }}", "(x in xs limit 2: [x.a: '.' | else: ])")]
    [InlineData("{{ for x in xs; if !seen; seen = true; end; end }}", "(x in xs: [not <seen>: <Effect: seen = true> | else: ])")]
    public void Loops(string template, string tree) => Assert.Equal(tree, Outline.Of(Sbn.Lower(template).Nodes));

    [Theory]
    [InlineData("{{ a }}{{ a = b }}{{ b }}", "<Value: a><Effect: a = b>{b}")]
    [InlineData("{{ c = a; c.n = 1; a.n; b }}", "<Effect: c = a><Effect: c.n = 1><Value: a.n>{b}")]
    [InlineData("{{ import o; a }}", "<Effect: import o><Value: a>")]
    [InlineData("{{ func f(a); ret a; end; f 1; a }}", "<Effect: func f(a); ret a; end><Value: f 1>{a}")]
    [InlineData("{{ func f }}- x{{ end; f }}", "<Effect: func f }}- x{{ end><Markup: f>")]
    [InlineData("{{ with o; a; end; a }}", "<Markup: with o; a; end>{a}")]
    [InlineData("{{ for x in xs; break; end }}", "<Markup: for x in xs; break; end>")]
    [InlineData("{{ a; if b; ret; end; c }}", "{a}<Markup: if b; ret; end; c }}>")]
    [InlineData("{{ date.now }}{{ math.uuid }}{{ math.random 1 9 }}", "<volatile Value: date.now><volatile Value: math.uuid><volatile Value: math.random 1 9>")]
    [InlineData("{{ a = date.now; b = a.year; b; 1 + 1 }}", "<Effect: a = date.now><Effect: b = a.year><volatile Value: b><Value: 1 + 1>")]
    [InlineData("{{ func id; ret math.uuid; end; id }}", "<Effect: func id; ret math.uuid; end><volatile Value: id>")]
    [InlineData("{{ for id in [math.uuid]; id; end }}", "(id in computed: <volatile Value: id>)")]
    [InlineData("{{ if date.now.hour > 11; a = 1; end; a }}", "[<date.now.hour > 11>: <Effect: a = 1> | else: ]<volatile Value: a>")]
    public void What_Scriban_evaluates(string template, string tree) => Assert.Equal(tree, Outline.Of(Sbn.Lower(template).Nodes));

    [Fact]
    public void A_capitalised_call_is_a_component()
    {
        var components = new RecordingExpander();

        Sbn.Lower("{{ Table rows: a.b columns: ['x', { key: 'y' }] limit: (n + 1) }}", components);

        var call = Assert.Single(components.Calls);
        Assert.Equal("Table", call.Name);
        Assert.Equal(["rows", "columns", "limit"], call.Attributes.Keys);
        Assert.Equal("a.b", Assert.IsType<PathExpression>(call.Attributes["rows"]).ToString());
        Assert.Equal("""["x",{"key":"y"}]""", Assert.IsType<LiteralExpression>(call.Attributes["columns"]).Value.ToJsonString());
        Assert.IsType<ComputedExpression>(call.Attributes["limit"]);
    }

    [Fact]
    public void Front_matter_without_slots_is_data_and_positions_count_past_it()
    {
        var tree = Sbn.Lower("---\ntitle: Maps\n---\n\n# {{ title }}\n");

        Assert.Equal("""{"title":"Maps"}""", tree.Data.ToJsonString());
        Assert.Equal("'# '{title}'\n'", Outline.Of(tree.Nodes));
        Assert.Equal([new(21, 2, 5, 1), new(26, 5, 5, 6), new(34, 1, 5, 14)], tree.Nodes.Select(node => node.Span));
    }

    [Fact]
    public void Front_matter_with_slots_is_output()
    {
        var tree = Sbn.Lower("---\ntitle: {{ title }}\n---\n");

        Assert.Null(tree.Data);
        Assert.Equal("'---\ntitle: '{title}'\n---\n'", Outline.Of(tree.Nodes));
    }
}
