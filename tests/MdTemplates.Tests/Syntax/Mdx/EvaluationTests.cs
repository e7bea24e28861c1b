using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Syntax.Mdx;

/// <summary>The expected values are those that Node 20 gives.</summary>
public class EvaluationTests
{
    private const string Data = """{"s":"Hello World","n":2.5,"z":0,"nil":null,"xs":[3,1,10],"ps":[{"t":"b","n":2},{"t":"a","n":2},{"t":"C","n":1}],"o":{"b":1,"a":"é\n"}}""";

    [Theory]
    [InlineData(
        "[1 + 2 * 3 ** 2, 2 ** 3 ** 2, 7 % -4, -7 % 4, 10 - 2 - 3, -n, +'4', '6' / '2', true + 1, nil + 1]",
        """[19,512,3,-3,5,-2.5,4,3,2,1]""")]
    [InlineData(
        "[n + s, xs + 1, 1 + 2 + '3', typeof s, typeof nil, typeof o.x, typeof n]",
        """["2.5Hello World","3,1,101","33","string","object","undefined","number"]""")]
    [InlineData(
        "[1 == '1', 0 == '', nil == 0, nil == o.x, nil === o.x, xs === xs, [] == false, NaN === NaN, 0 === -0, true == 1]",
        """[true,true,false,true,false,true,true,false,true,true]""")]
    [InlineData(
        "['10' < '9', '10' < 9, nil >= 0, o.x < 1, 'a' <= 'a', 'B' > 'a']",
        """[true,false,true,false,true,false]""")]
    [InlineData(
        "[z || 'a', z ?? 'a', z && 'a', s && n, !xs, !'', !NaN, !-0, z ? 1 : nil ? 2 : 3, z?.5:1]",
        """["a",0,0,2.5,false,true,true,true,3,1]""")]
    [InlineData(
        "[s[0], s.length, xs['1'], xs[5], xs[-1], o['a'], [...xs, ...'a🎉', 0], { n, 'x-y': xs, u: o.x }]",
        """["H",11,1,null,null,"é\n",[3,1,10,"a","🎉",0],{"n":2.5,"x-y":[3,1,10]}]""")]
    [InlineData(
        "['\\x41\\u00e9\\u{1F600}\\t\\q\\'', 1_000, .5e1]",
        """["Aé😀\tq'",1000,5]""")]
    public void Operators_mean_what_they_mean_in_JavaScript(string expression, string json) => Assert.Equal(json, Evaluate(expression));

    [Theory]
    [InlineData(
        "[0.1 + 0.2, 1e21, 1e20, 1.5e-7, 0.000001, 123456789.125, -1e-7, 1 / 3, 5e-324, 1.2e300, 100].join(' ')",
        "\"0.30000000000000004 1e+21 100000000000000000000 1.5e-7 0.000001 123456789.125 -1e-7 0.3333333333333333 5e-324 1.2e+300 100\"")]
    [InlineData(
        "[1 / 0, -1 / 0, 0 / 0, -0].join(' ')",
        "\"Infinity -Infinity NaN 0\"")]
    [InlineData(
        "[n.toFixed(), (0.5).toFixed(0), (1.005).toFixed(2), (0.125).toFixed(2), (-1.5).toFixed(0), (-0.001).toFixed(2), (1e21).toFixed(2), (12).toFixed(1)]",
        """["3","1","1.00","0.13","-2","-0.00","1e+21","12.0"]""")]
    [InlineData(
        "[(1234567.8915).toLocaleString(), (1000).toLocaleString(), z.toLocaleString(), n.toString()]",
        """["1,234,567.892","1,000","0","2.5"]""")]
    [InlineData(
        "[Number(' 12 '), Number(''), Number('1a'), Number('0x1f'), Number([]), Number([7]), Number('-Infinity'), Number('1e3')].join(' ')",
        "\"12 0 NaN 31 0 7 -Infinity 1000\"")]
    [InlineData(
        "[parseInt('12.9px'), parseInt('-ff', 16), parseInt('x'), parseInt(''), parseFloat('1.5e1em'), isNaN('a'), Number.isInteger(n)].join(' ')",
        "\"12 -255 NaN NaN 15 true false\"")]
    [InlineData(
        "[Math.round(n), Math.round(-2.5), Math.round(0.49999999999999994), Math.floor(-n), Math.trunc(-n), Math.max(...xs), Math.min(1, 2), Math.sign(-3), Math.PI]",
        """[3,-2,0,-3,-2,10,1,-1,3.141592653589793]""")]
    public void Numbers_mean_what_they_mean_in_JavaScript(string expression, string json) => Assert.Equal(json, Evaluate(expression));

    [Theory]
    [InlineData(
        "[s.toUpperCase(), s.toLowerCase(), 'Straße'.toUpperCase(), ' a '.trim(), ' a '.trimStart(), ' a '.trimEnd(), s.concat(1, '!')]",
        """["HELLO WORLD","hello world","STRASSE","a","a "," a","Hello World1!"]""")]
    [InlineData(
        "[s.slice(-5), s.slice(1, -1), s.slice(4, 2), s.substring(4, 1), s.substring(-3), s.at(-1), s.at(20), s.charAt(20), s.charAt(1)]",
        """["World","ello Worl","","ell","Hello World","d",null,"","e"]""")]
    [InlineData(
        "[s.indexOf('o'), s.indexOf('o', 5), s.lastIndexOf('o'), s.lastIndexOf('o', 5), s.lastIndexOf(''), s.includes('lo'), s.startsWith('W', 6), s.endsWith('o', 5)]",
        """[4,7,7,4,11,true,true,true]""")]
    [InlineData(
        "[s.split(' '), s.split('', 2), s.split(), ''.split(','), 'a,,b'.split(',')]",
        """[["Hello","World"],["H","e"],["Hello World"],[""],["a","","b"]]""")]
    [InlineData(
        "[s.replace('o', '0'), s.replaceAll('o', '[$&$$]'), 'ab'.replaceAll('', '-'), 'aaa'.replaceAll('aa', 'b'), s.replace('x', 'y')]",
        """["Hell0 World","Hell[o$] W[o$]rld","-a-b-","ba","Hello World"]""")]
    [InlineData(
        "['7'.padStart(3, '0'), 'a'.padEnd(4, 'xy'), s.padStart(2), 'a'.padStart(3), 'ab'.repeat(n), ''.repeat(9)]",
        """["007","axyx","Hello World","  a","abab",""]""")]
    [InlineData(
        "[encodeURIComponent('a b/é🎉(!)'), encodeURI('/a b?c=d#e'), String(xs), String(o), Boolean('0')]",
        """["a%20b%2F%C3%A9%F0%9F%8E%89(!)","/a%20b?c=d#e","3,1,10","[object Object]",true]""")]
    public void Strings_mean_what_they_mean_in_JavaScript(string expression, string json) => Assert.Equal(json, Evaluate(expression));

    [Theory]
    [InlineData(
        "[xs.toSorted(), xs.toSorted((a, b) => a - b), xs.toSorted((a, b) => a > b ? -1 : 1), xs.toReversed(), xs]",
        """[[1,10,3],[1,3,10],[10,3,1],[10,1,3],[3,1,10]]""")]
    [InlineData(
        "[ps.toSorted((a, b) => b.n - a.n).map(p => p.t), ps.map(({ t }) => t).toSorted((a, b) => a.localeCompare(b))]",
        """[["b","a","C"],["a","b","C"]]""")]
    [InlineData(
        "[xs.filter((x, i) => i > 0), xs.find(x => x > 3), xs.find(x => x > 30), xs.findIndex(x => x < 3), xs.findLast(x => x < 5), xs.map(String)]",
        """[[1,10],10,null,1,1,["3","1","10"]]""")]
    [InlineData(
        "[xs.some(x => x > 9), xs.every(x => x > 1), xs.includes(1), xs.includes('1'), xs.indexOf(10), xs.indexOf(3, 1), xs.at(-1), xs.slice(-2), xs.slice(1, 1)]",
        """[true,false,true,false,2,-1,10,[1,10],[]]""")]
    [InlineData(
        "[xs.reduce((sum, x) => sum + x), ps.reduce((sum, p) => sum + p.n, 10), xs.concat(1, [[2]]), [1, [2, [3]]].flat(), xs.flatMap(x => [x, [x]])]",
        """[14,15,[3,1,10,1,[2]],[1,2,[3]],[3,[3],1,[1],10,[10]]]""")]
    [InlineData(
        "[xs.map(x => xs.filter(y => y < x).length), [nil, 1, [2, 3]].join('-'), Array.isArray(xs), Array.isArray(o)]",
        """[[1,0,2],"-1-2,3",true,false]""")]
    [InlineData(
        "[Object.keys(o), Object.values(o), Object.entries(o).map(([, v]) => v), Object.keys(xs)]",
        """[["b","a"],[1,"é\n"],[1,"é\n"],["0","1","2"]]""")]
    [InlineData(
        "JSON.stringify({ o, xs: [1, []], e: {} }, null, 2)",
        "\"{\\n  \\\"o\\\": {\\n    \\\"b\\\": 1,\\n    \\\"a\\\": \\\"é\\\\n\\\"\\n  },\\n  \\\"xs\\\": [\\n    1,\\n    []\\n  ],\\n  \\\"e\\\": {}\\n}\"")]
    public void Lists_mean_what_they_mean_in_JavaScript(string expression, string json) => Assert.Equal(json, Evaluate(expression));

    [Fact]
    public void Numbers_and_texts_take_each_others_methods() => Assert.Equal("""["1.50","002.5"]""", Evaluate("['1.5'.toFixed(2), n.padStart(5, '0')]"));

    [Fact]
    public void Sorting_leaves_the_data_alone() => Assert.Equal("[[1,10,3],[10,1,3],[3,1,10]]", Evaluate("[xs.sort(), xs.reverse(), xs]"));

    [Fact]
    public void A_method_of_another_type_stops_the_render() => Assert.Equal(
        "2:2: error MDT121: 'xs.trim()' calls trim on a list, which has no such method. Correct the data or the expression.",
        Assert.Throws<TemplateException>(() => MdxSample.Render("\n{xs.trim()}", "{'xs':[]}")).Message);

    [Theory]
    [InlineData("'ab'.repeat(1e9)")]
    [InlineData("'a'.padEnd(Infinity)")]
    [InlineData("'a'.repeat(9999).replaceAll('a', 'b'.repeat(9999))")]
    [InlineData("'a'.repeat(99).split('').reduce(a => a + a)")]
    [InlineData("'a'.repeat(99).split('').reduce(a => [a])")]
    public void An_expression_cannot_grow_without_end(string expression) => Assert.Equal(
        $"1:2: error MDT122: '{expression}' builds a value that is nested too deeply or has more than 16,777,216 characters or items. Check the counts that it is given.",
        Assert.Throws<TemplateException>(() => MdxSample.Render($"{{{expression}}}", "{}")).Message);

    private static string Evaluate(string expression) => MdxSample.Render(MdxSample.Parse($"{{JSON.stringify({expression})}}"), JsonNode.Parse(Data));
}
