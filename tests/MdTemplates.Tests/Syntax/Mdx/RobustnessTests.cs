using System.Text.Json.Nodes;
using CsCheck;
using MdTemplates.Components;
using MdTemplates.Syntax.Mdx;

namespace MdTemplates.Tests.Syntax.Mdx;

public class RobustnessTests
{
    private static readonly string[] Pieces =
    [
        "{", "{", "}", "}", "(", ")", "[", "]", "<>", "</>", "`", "```", "${", "'", "\"", "\\", "\n", "\n", "  ", "> ", "- ", "---\n", "a", "xs", "1", ".", ",", "?", ":",
        " && ", " ?? ", " + ", "=>", "...", "/*", "*/", "{/* */}", "<Table ", "<Posts", " rows=", " format='list'", "/>", ">", "text(", ".length", ".join('\\n')",
        "{xs.map(x => <>", "{a && <>", "</>)}", "</>}", "{a && 'b'}", "{xs.join()}", "{a}", "\\u", "\uD83D", "import ", "*a", "&a ",
    ];

    [Fact]
    public void Any_text_gives_a_tree_or_faults_with_a_place()
    {
        var templates = Gen.Int[0, Pieces.Length - 1].Select(index => Pieces[index]).Array[0, 12].Select(pieces => string.Concat(pieces));
        var random = new PCG(stream: 1, seed: 2);
        var data = JsonNode.Parse("""{"a":"b","xs":[1,2]}""");
        for (var round = 0; round < 20_000; round++)
        {
            var template = templates.Generate(random, null, out _);
            List<Diagnostic> faults = [];

            var failure = Record.Exception(() =>
            {
                var tree = MdxParser.Parse(template, new ComponentCatalog([]), faults);
                Assert.All(faults, fault => Assert.InRange(fault.Span.Start + fault.Span.Length, 0, template.Length));
                if (faults.Count == 0)
                {
                    MdxSample.AssertWellFormed(tree);
                    MdxSample.Render(tree, data);
                }
            });

            Assert.True(failure is null, $"{template}\n{failure}");
        }
    }

    [Theory]
    [InlineData("(")]
    [InlineData("[")]
    [InlineData("!")]
    [InlineData("a.")]
    [InlineData("a + ")]
    [InlineData("a ** ")]
    [InlineData("a ? b : ")]
    [InlineData("x => ")]
    [InlineData("`${")]
    [InlineData("<>")]
    [InlineData("<A b={")]
    public void Deep_nesting_is_a_fault_and_no_stack_overflow(string level) =>
        Assert.Contains("error MDT107: This expression is more than 128 levels deep.", MdxSample.Faults("{" + string.Concat(Enumerable.Repeat(level, 50_000)) + "a</>}")[0]);

    [Fact]
    public void Nesting_within_the_limit_is_read()
    {
        var template = string.Concat(Enumerable.Repeat("{xs.map(x => <>\n- a\n  ", 25)) + "- {x}" + string.Concat(Enumerable.Repeat("\n</>)}", 25)) + "\n";

        Assert.EndsWith("\n" + new string(' ', 50) + "- 1\n", MdxSample.Render(template, "{'xs':[1]}"));
    }

    [Fact]
    public void A_text_full_of_faults_is_given_up() => Assert.Equal(100, MdxSample.Faults(string.Concat(Enumerable.Repeat("{ #\n", 5_000))).Length);
}
