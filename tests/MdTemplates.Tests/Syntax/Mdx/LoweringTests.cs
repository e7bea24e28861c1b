using MdTemplates.Syntax;

namespace MdTemplates.Tests.Syntax.Mdx;

public class LoweringTests
{
    [Theory]
    [InlineData("{a.b} {a[0]} {a['x-y']} {$id} {a?.b?.[1]} {größe}", "«a.b» «a[0]» «a['x-y']» «$id» «a.b[1]» «größe»")]
    [InlineData("{new} {class} {text} {a.in}", "«new» «class» «text» «a.in»")]
    [InlineData("{a.length} {a['length']}", "«computed a.length» «a.length»")]
    [InlineData("{a ?? 'none'} {a || 0} {a ?? null}", "«a or 'none' if a=null» «a or '0' if not a» «a»")]
    [InlineData("{a ?? b ?? 'none'}", "«if not a=null:«a» | else:«b or 'none' if b=null»»")]
    [InlineData("{text(a)} {text(a ?? '-')} {text(a) || 'x'}", "«plain a» «plain a or '-' if a=null» «plain a or 'x' if not a»")]
    [InlineData("{text(a.trim())} {text('*a*')}", "«plain computed a.trim()» «plain computed '*a*'»")]
    [InlineData("{`a ${b} c`} {'a' + b + c} {b + c + '!'} {<>*{a}*</>}", "a «b» c a«b»«c» «computed b + c»! *«a»*")]
    [InlineData("{a.trim() || 'none'}", "«computed a.trim() || 'none'»")]
    public void Paths_become_slots_and_the_rest_is_computed(string template, string outline) => Assert.Equal(outline, MdxSample.Outline(template));

    [Theory]
    [InlineData("a", "a")]
    [InlineData("!a", "not a")]
    [InlineData("!!a", "a")]
    [InlineData("a === 'x'", "a=x")]
    [InlineData("-1 !== a", "not a=-1")]
    [InlineData("a == 'x'", "a=x")]
    [InlineData("a != null", "not a=null")]
    [InlineData("a && !b", "(a and not b)")]
    [InlineData("a || b", "not (not a and not b)")]
    [InlineData("xs.length", "any xs")]
    [InlineData("xs?.length > 0", "any xs")]
    [InlineData("0 < xs.length", "any xs")]
    [InlineData("xs.length === 0", "not any xs")]
    [InlineData("xs.filter(x => x.on).length", "any xs where item.on")]
    [InlineData("xs.some(x => x.on)", "any xs where item.on")]
    [InlineData("Object.keys(o).length", "any o entries")]
    [InlineData("xs.length > 1", "computed")]
    [InlineData("a == 1", "computed")]
    [InlineData("a === null", "computed")]
    public void Tests_read_backwards_where_they_can(string test, string outline) =>
        Assert.Equal($"«if {outline}:yes | else:no»", MdxSample.Outline($"{{{test} ? 'yes' : 'no'}}"));

    [Fact]
    public void A_chain_of_conditions_is_one_node() =>
        Assert.Equal("«if a:1 | if b:2 | if c:3 | else:»", MdxSample.Outline("{a ? 1 : b ? 2 : c && 3}"));

    [Theory]
    [InlineData("xs.join(', ')", "for xs join ', ':«item»")]
    [InlineData("text(xs.join())", "for xs join ',':«plain item»")]
    [InlineData("xs.map(x => x.a)", "for xs join ', ':«x.a»")]
    [InlineData("xs.map(x => { return x.a; }).join('')", "for xs:«x.a»")]
    [InlineData("(xs ?? []).map(({ a, b: { c } }) => `${a}${c}`)", "for xs join ', ':«item.a»«item.b.c»")]
    [InlineData("xs.map((x, i) => `${i + 1}. ${x}`)", "for xs join ', ':«computed i + 1». «x»")]
    [InlineData("xs.filter(y => y.on).filter(Boolean).slice(1, 9).slice(1, 3).reverse().map(x => x)", "for xs where (x.on and x) skip 2 take 2 reversed join ', ':«x»")]
    [InlineData("xs.map(x => x.on && x.a)", "for xs where x.on join ', ':«x.a»")]
    [InlineData("xs.map(x => x.off ? null : x.a)", "for xs where not x.off join ', ':«x.a»")]
    [InlineData("Object.entries(o).map(([k, v]) => `${k}=${v.a}`)", "for o entries join ', ':«item.key»=«item.value.a»")]
    [InlineData("Object.entries(o).map(e => `${e[0]}=${e[1]}`)", "for o entries join ', ':«e.key»=«e.value»")]
    [InlineData("Object.keys(o).map(k => `${k}=${o[k].a}${p[k]}`)", "for o entries join ', ':«k.key»=«k.value.a»«p[k]»")]
    [InlineData("Object.values(o).join('/')", "for o entries join '/':«item.value»")]
    [InlineData("xs.toSorted().map(x => x.a)", "for xs join ', ':«x.a»")]
    public void Map_and_join_become_loops(string expression, string outline) => Assert.Equal($"> is «{outline}»", MdxSample.Outline($"> is {{{expression}}}"));

    [Theory]
    [InlineData("{xs.map(x => x.map(x => x).join('')).join(' ')}", "{'xs':[[1,2],[3]]}", "12 3")]
    [InlineData("{xs.map((x, i) => x.map((y, j) => `${i}${j}${top}`)).join(' ')}", "{'xs':[[1,2],[3]],'top':'!'}", "00!, 01! 10!")]
    [InlineData("{xs.reverse().slice(0, 2).join()} {xs.slice(0, 2).reverse().join()} {xs.join()}", "{'xs':[1,2,3]}", "3,2 2,1 1,2,3")]
    [InlineData("{xs.slice(0, 2).filter(x => x > 1).join()}", "{'xs':[1,2,3]}", "2")]
    [InlineData("= {xs.slice(0, 3).map(x => x > 1 && x)}", "{'xs':[2,1,3,4]}", "= 2, 3")]
    [InlineData("= {xs.map((x, i) => i > 0 && `${i}${x}`)}", "{'xs':['a','b','c']}", "= 1b, 2c")]
    [InlineData("{xs.map((x, i, all) => `${x}/${all.length}`).join(' ')}", "{'xs':[1,2]}", "1/2 2/2")]
    [InlineData("{Object.entries(o).sort().map(([k, v]) => `${k}${v}`).join(' ')}", "{'o':{'b':1,'a':2}}", "a2 b1")]
    [InlineData("{xs.join(', ') || 'none'} {ys?.join() ?? 'absent'}", "{'xs':[]}", "none absent")]
    [InlineData("{a && <>x</> || 'y'}", "{}", "y")]
    [InlineData("{s.length ? 'some' : 'none'} {box.length > 0 && 'long'}", "{'s':'','box':{'length':3}}", "none long")]
    [InlineData("[{a.b.c}{a.b.trim()}{n && 'x'}{`${a}`}{a.map(x => x)}]", "{'n':0}", "[]")]
    [InlineData("{data.a} {props.a.toUpperCase()}", "{'a':'x'}", "x X")]
    [InlineData("{xs} {o} {n}", "{'xs':['a',1.10],'o':{'é':[1]},'n':1.10}", "a, 1.10 {\"é\":[1]} 1.10")]
    public void Lowering_keeps_the_meaning(string template, string data, string expected) => Assert.Equal(expected, MdxSample.Render(template, data));

    [Fact]
    public void Nodes_know_their_place()
    {
        var nodes = Node.Flatten(MdxSample.Parse("# {title}\n\n{xs.map(x => <>\n  - {x.name}\n</>)}").Nodes).Where(node => node is not TextNode);

        Assert.Equal([new(3, 5, 1, 4), new(12, 32, 3, 2), new SourceSpan(32, 6, 4, 6)], nodes.Select(node => node.Span));
    }
}
