namespace MdTemplates.Tests.Syntax.Mdx;

public class FaultTests
{
    [Theory]
    [InlineData("# {title\n\n## Next", "1:3: error MDT104: This { is never closed. Add } after its expression. For a brace that is text, write \\{.")]
    [InlineData("{a && <>\n  - {b\n</>}", "2:5: error MDT104: This { is never closed. Add } after its expression. For a brace that is text, write \\{.")]
    [InlineData("{a b}", "1:4: error MDT103: Found 'b'; expected '}'. For a brace that is text, write \\{.")]
    [InlineData("{}", "1:2: error MDT103: Found '}'; expected a value. For a brace that is text, write \\{.")]
    [InlineData("{a ? b}", "1:7: error MDT103: Found '}'; expected ':'. For a brace that is text, write \\{.")]
    [InlineData("{a.", "1:4: error MDT103: Found the end of the template; expected a field's name. For a brace that is text, write \\{.")]
    [InlineData("{f(a b)}", "1:6: error MDT103: Found 'b'; expected ',' or ')'. For a brace that is text, write \\{.")]
    [InlineData("{'a}", "1:2: error MDT104: This string is not closed on its line. Add ' at its end, or use backticks for text of several lines.")]
    [InlineData("{`a}", "1:2: error MDT104: This template literal is never closed. Add ` at its end.")]
    [InlineData("{a && <>b}", "1:7: error MDT104: This fragment is never closed. Add </> at its end.")]
    [InlineData("{/* a}", "1:2: error MDT104: This comment is never closed. Add */ at its end.")]
    [InlineData("{'C:\\users'}", "1:5: error MDT105: Found \\u without a character code; expected a form such as \\xE9, \\u00E9 or \\u{1F600}. For a backslash, write \\\\.")]
    [InlineData("{a = 1}", "1:4: error MDT106: '=' is not part of the template language. A template cannot assign; to compare, write ===.")]
    [InlineData("{a | upper}", "1:4: error MDT106: '|' is not part of the template language. For 'or', write ||; to transform a value, call a method, as in name.toUpperCase().")]
    [InlineData("{new Date()}", "1:2: error MDT106: 'new' is not part of the template language. Compute the value beforehand and put it in the data.")]
    [InlineData("{if (a) { b }}", "1:2: error MDT106: 'if' is not part of the template language. Write {test ? 'yes' : 'no'} or {test && <>…</>}.")]
    [InlineData("{a.replace(/ /g, '-')}", "1:12: error MDT106: A regular expression is not part of the template language. Use a string, as in name.replaceAll(' ', '-').")]
    [InlineData("{xs.map(x => { f(x) })}", "1:14: error MDT106: A function with statements is not part of the template language. Write one expression after =>, and put an object in parentheses.")]
    [InlineData("{Date.now()}", "1:2: error MDT108: 'Date.now' is not a function of the template language. Compute the value beforehand and put it in the data.")]
    [InlineData("{a.upper()}", "1:4: error MDT109: 'upper' is not a method of the template language. Write toUpperCase if that is meant, or compute the value beforehand and put it in the data.")]
    [InlineData("{n.toString(16)}", "1:13: error MDT110: toString does not take this argument in a template; expected nothing here. Format the value beforehand and put it in the data.")]
    [InlineData("{xs.map(name)}", "1:9: error MDT110: map was given no function; expected an arrow function, as in items.map(item => …).")]
    [InlineData("{xs.map((a.b) => 1)}", "1:10: error MDT111: Found 'a.b' as a parameter; expected a name, or names in brackets, as in item, [key, value] or { name, url }.")]
    [InlineData("{x => x}", "1:2: error MDT112: Found a function where a value is expected. Give it to a list's method, as in items.map(item => item.name).")]
    [InlineData("{(...a)}", "1:3: error MDT112: Found ... where one value is expected. Use it inside a list, as in [...a, ...b].")]
    [InlineData("{String(<>a</>)}", "1:9: error MDT112: Found a fragment or a component where a value is computed. Make it the result of a condition or of the last map, or write a string.")]
    [InlineData("{text(a).trim()}", "1:2: error MDT113: text(…) takes one value and must be the last step, as in text(name.toUpperCase()). Move it outwards.")]
    [InlineData("{xs.map(x => <li>{x}</li>)}", "1:14: error MDT114: Found the HTML tag <li> where a value is expected. Put it in a fragment: <><li>…</li></>.")]
    [InlineData("<Table rows=xs />", "1:13: error MDT115: The tag <Table> is malformed here; expected name=\"text\", name={value} or />. For a < that is text, write \\<. To write a tag of your site's own, put it in a string, as in {'<Badge />'}.")]
    [InlineData("<Posts a a />", "1:10: error MDT115: <Posts> has the attribute 'a' twice. Remove one.")]
    [InlineData("<Note>Text", "1:1: error MDT116: <Note> is left open. Add </Note> after its children, or write <Note … />, or \\<Note> if it is text. To write a tag of your site's own, put it in a string, as in {'<Badge />'}.")]
    [InlineData("import { Part } from './part.mdx'\n", "1:1: error MDT117: A template can import only a partial, on a line of its own, as in import Part from './part.mdx'. Components need no import. To write an import for your site, start its line with {'import'}.")]
    [InlineData("\nexport let a = {\n  b: 1 }\n", "2:1: error MDT117: A template can export only a constant or a layout, each on lines of its own, as in export const size = 3 or export default Layout.")]
    [InlineData("---\na: 1\na: 2\n---\n", "3:1: error MDT101: The front matter is not valid YAML: the key 'a' appears twice. Correct it, or put the value in quotes if it is text.")]
    [InlineData("---\nText\n---\n", "2:1: error MDT102: The front matter holds a single value; expected lines such as 'title: Hello'. To start the page with a rule, write *** instead of ---.")]
    public void A_fault_says_where_it_is_and_what_to_write(string template, string message) => Assert.Equal([message], MdxSample.Faults(template));

    [Fact]
    public void Every_fault_is_reported_once_and_in_order() => Assert.Equal(
        ["1:4: error MDT109", "1:15: error MDT103", "2:3: error MDT104", "4:1: error MDT119", "5:2: error MDT108"],
        MdxSample.Faults("{a.oops()} {a b {c}} {fine}\n# {open\n\n<Table />\n{f() || b}").Select(fault => fault[..(fault.IndexOf("MDT", StringComparison.Ordinal) + 6)]));
}
