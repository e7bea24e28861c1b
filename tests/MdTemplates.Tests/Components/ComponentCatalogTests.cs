using System.Text.Json.Nodes;
using MdTemplates.Syntax;
using MdTemplates.Tests.Syntax.Mdx;

namespace MdTemplates.Tests.Components;

public class ComponentCatalogTests
{
    [Fact]
    public void A_table_is_the_loop_that_one_would_write() => Assert.Equal(
        MdxSample.Outline(@"{xs.length ? `| a | b |\n|---|---|\n${xs.map(item => `| ${item.a} | ${item.b} |`)}` : '_No items_'}"),
        MdxSample.Outline("<Table rows={xs} columns={['a', 'b']} />"));

    [Theory]
    [InlineData("<Table rows={xs} columns={['a', 'b|c']}></Table>", "{'xs':[{'a':1,'b|c':2},{}]}", "| a | b\\|c |\n|---|---|\n| 1 | 2 |\n|  |  |")]
    [InlineData("<Table rows={xs} columns={['a']} />", "{}", "_No items_")]
    [InlineData("> <Table\n  rows={[{ a: 1 }, { a: 2 }]}\n  columns={['a']}\n/>", "{}", "> | a |\n> |---|\n> | 1 |\n> | 2 |")]
    [InlineData("<BlogPosts columns={['a']} on kind=\"x\" />", "{'blogPosts':[{'a':1,'on':true,'kind':'x'},{'a':2,'on':true},{'a':3,'kind':'x'}]}", "| a |\n|---|\n| 1 |")]
    [InlineData("<Posts columns={['a']} on={true} />", "{'posts':[{'a':1,'on':false}]}", "_No items_")]
    [InlineData("<FAQs format=\"list\" />", "{'faqs':[{'name':'n','title':'t'},{'title':'t','$id':'i'},{'$id':'i'}]}", "- n\n- t\n- i")]
    [InlineData("<Tags format=\"list\" linkPattern=\"/{site.key}/{$id}\" />", "{'tags':[{'$id':'c','name':'C','site':{'key':'k'}}]}", "- [C](/k/c)")]
    [InlineData("<Tags items={xs} format=\"list\" team={team} />", "{'team':'b','xs':[{'name':1,'team':'a'},{'name':2,'team':'b'}]}", "- 2")]
    [InlineData("<Tags items={xs.slice(0, 2)} format=\"list\" on />", "{'xs':[{'name':1},{'name':2,'on':true},{'name':3,'on':true}]}", "- 2")]
    [InlineData("- a\n<Tags format=\"list\" />\n- b", "{}", "- a\n- b")]
    public void Built_in_components_show_their_items(string template, string data, string expected) => Assert.Equal(expected, MdxSample.Render(template, data));

    [Theory]
    [InlineData("<Posts columns={['a']} on />", "«for posts where item.on=true")]
    [InlineData("<Table columns={['a']} rows={xs.filter(x => x.on).slice(0, 5)} />", "«for xs where item.on take 5")]
    public void Filtered_rows_stay_editable(string template, string loop) => Assert.Contains(loop, MdxSample.Outline(template));

    [Fact]
    public void A_component_of_ones_own_replaces_a_built_in_one()
    {
        var own = new Echo("Table");

        var node = Assert.IsType<ComponentNode>(Assert.Single(MdxSample.Parse("<Table rows={a.b} size={[1]} note='x\\' sum={1 + n} wide />", own).Nodes));

        Assert.Same(own, node.Component);
        Assert.Equal(
            [typeof(PathExpression), typeof(LiteralExpression), typeof(LiteralExpression), typeof(ComputedExpression), typeof(LiteralExpression)],
            node.Attributes.Values.Select(value => value.GetType()));
        var scope = new Scope(JsonNode.Parse("""{"a":{"b":"c"},"n":2}"""));
        Assert.Equal(["\"c\"", "[1]", "\"x\\\\\"", "3", "true"], node.Attributes.Values.Select(value => value.Evaluate(scope).ToJsonString()));
    }

    [Theory]
    [InlineData("<Table columns={['a']} />", "MDT119: <Table> lacks the attribute 'rows'. Add it, as in rows={posts}.")]
    [InlineData("<Table rows={xs} columns={['a']} wide />", "MDT118: <Table> has no attribute 'wide'; it takes rows, columns, labels, align, key, limit, empty, link and linkPattern. Remove or rename it.")]
    [InlineData("<Table rows=\"xs\" columns={['a']} />", "MDT120: <Table> cannot use this value of 'rows'. Give it a list, such as rows={posts}.")]
    [InlineData("<Table rows={xs} columns={names} />", "MDT120: <Table> cannot use this value of 'columns'. Give it a fixed list of different field names, such as columns={['name', 'type']}.")]
    [InlineData("<Tags format=\"grid\" />", "MDT120: <Tags> cannot use this value of 'format'. Give it one of \"table\", \"list\", \"cards\".")]
    [InlineData("<Tags format=\"list\" columns={['a']} />", "MDT118: <Tags> takes 'columns' only as a table. Write format=\"table\", or remove the attribute.")]
    [InlineData("<Tags format=\"list\" linkPattern=\"/{$id\" />", "MDT120: <Tags> cannot use this value of 'linkPattern'. Give it a fixed address without spaces and with field names in braces, such as linkPattern=\"/tags/{$id}\".")]
    [InlineData("<Tags format=\"list\" kind={['a']} />", "MDT120: <Tags> cannot use this value of 'kind'. Give it a text, a number, true, false or null to filter by.")]
    [InlineData("<List items={xs} limit={0} />", "MDT120: <List> cannot use this value of 'limit'. Give it a fixed whole number from 1 up, such as limit={5}.")]
    [InlineData("<Tags columns={['a', 'b']} labels={{ a: 'b' }} />", "MDT120: <Tags> cannot use this value of 'labels'. Give it a different text for each column.")]
    [InlineData("<List items={xs} link=\"url\" linkPattern=\"/{id}\" />", "MDT170: <List> has 'link' and 'linkPattern', which contradict each other. Remove one.")]
    [InlineData("<List items={xs.toReversed()} limit={2} />", "MDT171: <List> cannot limit a reversed list. Remove 'limit', and cut the list with .slice(…).")]
    public void A_wrong_attribute_is_a_fault(string template, string message) => Assert.Equal(["2:1: error " + message], MdxSample.Faults("\n" + template));

    private sealed record Echo(string Name) : IMarkdownComponent
    {
        public string Render(JsonObject attributes) => attributes.ToJsonString();

        public JsonObject Extract(string markdown) => JsonNode.Parse(markdown).AsObject();
    }
}
