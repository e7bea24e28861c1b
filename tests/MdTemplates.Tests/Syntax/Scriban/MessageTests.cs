using CsCheck;

namespace MdTemplates.Tests.Syntax.Scriban;

public class MessageTests
{
    [Theory]
    [InlineData("{{ a.$id }}", "1:6: error MDT130: A name that starts with '$' cannot follow a dot. Write it in brackets, as in item['$id'].")]
    [InlineData("{{ if a }}x", "1:11: error MDT130: The template ends inside a block. Add the {{ end }} that closes it.")]
    [InlineData("x\n{{ end }}", "2:6: error MDT130: This 'end' closes no block. Remove it, or add the 'if' or 'for' that it belongs to.")]
    [InlineData("{{ else }}", "1:4: error MDT130: This is not valid Scriban: A else condition must be preceded by another if/else/when condition or a for loop. "
        + "Correct the code, or put {%{ and }%} around text that is not code.")]
    [InlineData("---\na: 1\n---\n{{ a | string.upper }}", "4:8: error MDT132: There is no function 'string.upper'. "
        + "Expected one of Scriban's, such as 'string.upcase', or one defined with 'func'. Check the spelling.")]
    [InlineData("{{ include name }}", "1:4: error MDT133: 'include' cannot be used like this. Write {{ include 'part.sbn' }} with a fixed name and no pipe, outside any 'func', 'capture', 'while', 'with' or loop with 'break' or 'continue'.")]
    [InlineData("{{ a | object.eval }}", "1:8: error MDT134: 'object.eval' is not available, because it would run data as code. Write the expression in the template.")]
    [InlineData("{{ a | text | string.upcase }}", "1:8: error MDT135: 'text' cannot escape a value here. It takes one whole value as that is written, "
        + "as in {{ title | string.upcase | text }}. Apply it last, and move it out of any 'func', 'capture', 'while', 'with' or loop with 'break' or 'continue'.")]
    [InlineData("{{ x = Table rows: xs }}", "1:8: error MDT136: The component 'Table' cannot be used here. Give it a {{ }} of its own, "
        + "and move it out of any 'func', 'capture', 'while', 'with' or loop with 'break' or 'continue'.")]
    [InlineData("{{ Table xs }}", "1:10: error MDT137: This argument of 'Table' has no name. A component takes named arguments: write 'name: value'.")]
    [InlineData("{{ Table rows: a rows: b }}", "1:18: error MDT138: 'Table' is given 'rows' twice. Remove one of them.")]
    [InlineData("{{ for x in xs top: 2; end }}", "1:16: error MDT139: A loop has no option 'top'. Write 'offset: 1', 'limit: 5' or 'reversed'.")]
    public void A_fault_names_its_place_and_its_fix(string template, string message) => Assert.Equal(message, Sbn.Faults(template)[0].ToString());

    [Fact]
    public void Faults_are_collected_once_each_and_in_order() =>
        Assert.Equal([(1, "MDT132"), (2, "MDT133"), (3, "MDT132")], Sbn.Faults("{{ case (f 1) }}{{ when 1, 2 }}\n{{ include x }}\n{{ end; g 2 }}").Select(fault => (fault.Line, fault.Code)));

    [Theory]
    [InlineData("{{ ", "(", ")", " }}")]
    [InlineData("{{ ", "a + ", "", " }}")]
    [InlineData("{{ ", "", ".b", " }}")]
    [InlineData("{{ ", "", " | string.upcase", " }}")]
    [InlineData("", "{{ if a }}", "{{ end }}", "")]
    [InlineData("{{ if a }}", "{{ else if a }}", "", "{{ end }}")]
    public void Deep_nesting_is_a_fault(string start, string open, string close, string end)
    {
        var template = start + string.Concat(Enumerable.Repeat(open, 20_000)) + "a" + string.Concat(Enumerable.Repeat(close, 20_000)) + end;

        Assert.Equal("The template nests too deeply here. Use fewer levels, or split a long expression or chain of conditions.", Assert.Single(Sbn.Faults(template)).Message);
    }

    [Fact]
    public void Any_text_compiles_or_has_faults_inside_it()
    {
        var pieces = "{{ {{ }} }} {{~ -}} {%{ }%} if else end end for in case when func ret break with wrap capture while do a b a.b this $x $ . ?. ? : ?? | text Table rows: 1 'x' ' $\"{ }\" ( ) [ ] { } , ; ; = += ++ ! @ ^ .. == && # \n ---\n".Split(' ');
        var templates = Gen.OneOf<string>(pieces).Array[0, 12].Select(parts => "{{ " + string.Join(' ', parts));
        var random = new PCG(stream: 1, seed: 3);
        for (var round = 0; round < 20_000; round++)
        {
            var template = templates.Generate(random, null, out _);

            var failure = Record.Exception(() => Assert.All(Sbn.Faults(template), fault => Assert.InRange(fault.Span.Start + fault.Span.Length, 0, template.Length)));

            Assert.True(failure is null, $"{template}\n{failure}");
        }
    }
}
