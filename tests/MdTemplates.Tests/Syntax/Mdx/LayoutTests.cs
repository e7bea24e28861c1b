namespace MdTemplates.Tests.Syntax.Mdx;

public class LayoutTests
{
    private const string Data = "{'yes':true,'none':[],'xs':[{'a':1,'ys':[7,8]},{'a':2,'ys':[]},{'a':3,'ys':[9]}]}";

    [Theory]
    [InlineData("{xs.map(x => <>- {x.a}</>)}\n", "- 1\n- 2\n- 3\n")]
    [InlineData("{xs.map(x => `- ${x.a}\\n`)}", "- 1\n- 2\n- 3\n")]
    [InlineData("- {xs.map(x => x.a)}\n", "- 1, 2, 3\n")]
    [InlineData("{xs.map(x => x.a)}.\n", "1, 2, 3.\n")]
    [InlineData("> {xs.map(x => `- ${x.a}`)}\n", "> - 1\n> - 2\n> - 3\n")]
    [InlineData("- top\n  {xs.map(x => `- ${x.a}`)}\n", "- top\n  - 1\n  - 2\n  - 3\n")]
    [InlineData("{xs.map(x => <>\n  Part {x.a}\n</>)}\n", "Part 1\n\nPart 2\n\nPart 3\n")]
    [InlineData("{xs.map((x, i) => (\n  <>\n    {i + 1}. {x.a}\n  </>\n))}\n", "1. 1\n2. 2\n3. 3\n")]
    [InlineData("{xs.map(x => <>\n  | {x.a} |\n</>)}\n", "| 1 |\n| 2 |\n| 3 |\n")]
    [InlineData("> {xs.slice(1).map(x => <>\n  # {x.a}\n\n  text\n</>)}\n", "> # 2\n>\n> text\n>\n> # 3\n>\n> text\n")]
    [InlineData("{yes && <>\n    - a\n      - b\n  </>}\n", "- a\n  - b\n")]
    public void A_loop_without_join_is_laid_out_for_its_place(string template, string expected) => Assert.Equal(expected, MdxSample.Render(template, Data));

    [Theory]
    [InlineData("- a\n{no && '- b'}\n- c\n", "- a\n- c\n")]
    [InlineData("- a\n{yes && '- b'}\n- c\n", "- a\n- b\n- c\n")]
    [InlineData("> a\n> {no && 'b'}\n> {yes && 'c'}\n> {no && 'd'}\n> e\n", "> a\n> c\n> e\n")]
    [InlineData("| h |\n{none.map(x => `| ${x} |`).join('\\n')}\n| z |", "| h |\n| z |")]
    [InlineData("a\n{none.map(x => x).join('\\n\\n')}\nb", "a\nb")]
    [InlineData("a\n{xs.map(x => x.a).join(' ')}\nb", "a\n1 2 3\nb")]
    [InlineData("a\n{yes && (no && 'x')}\nb", "a\nb")]
    [InlineData("a\n\n{no && 'b'}\n\nc", "a\n\n\n\nc")]
    [InlineData("{xs.map(x => <>\n  - {x.a}\n    {x.ys.map(y => `- ${y}`)}\n</>)}\n\nend", "- 1\n  - 7\n  - 8\n- 2\n- 3\n  - 9\n\nend")]
    [InlineData("{xs.map(x => <>\n  - {x.a}\n    {no && '- b'}\n</>)}", "- 1\n- 2\n- 3\n")]
    [InlineData("> {xs.map(x => <>\n  {x.a === 2 && '- two'}\n  - {x.a}\n</>)}\n", "> - 1\n> - two\n> - 2\n> - 3\n")]
    [InlineData("{xs.slice(0, 3).map(x => x.a !== 2 && `- ${x.a}`)}\n", "- 1\n- 3\n")]
    public void A_line_that_writes_nothing_splits_nothing(string template, string expected) => Assert.Equal(expected, MdxSample.Render(template, Data));

    [Theory]
    [InlineData("a {/* note */}b", "a b")]
    [InlineData("{/* note\n} */}\n- a\n  {/* note */} \n- b\n{/* end */}", "- a\n- b\n")]
    [InlineData("{yes && <>\n  {/* note */}\n  a\n  {/* note */}\n</>}", "a")]
    [InlineData("{/* why */ yes // because\n}", "true")]
    public void A_comment_writes_nothing_and_takes_its_own_line(string template, string expected) => Assert.Equal(expected, MdxSample.Render(template, Data));
}
