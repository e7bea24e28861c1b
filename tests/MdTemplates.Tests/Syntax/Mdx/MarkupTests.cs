namespace MdTemplates.Tests.Syntax.Mdx;

public class MarkupTests
{
    [Theory]
    [InlineData(@"\{a\} \{a} } \\{a} \<Name> \* \`{a + 1}`", @"{a} {a} } \\«a» \<Name> \* \`«computed a + 1»`")]
    [InlineData("<b>{a}</b> <br /> a < B, a <> b, <HTTP://example.com>", "<b>«a»</b> <br /> a < B, a <> b, <HTTP://example.com>")]
    [InlineData("import duties are due\nexport controls apply", "import duties are due\nexport controls apply")]
    [InlineData("<>*{a}*</>", "*«a»*")]
    public void Text_stays_text(string template, string outline) => Assert.Equal(outline, MdxSample.Outline(template));

    [Theory]
    [InlineData("`{a} {a.b[0]} ${a} { a } {a + 1} {{a}} {true} <Name />`", "`«a» «a.b[0]» ${a} { a } {a + 1} {{a}} {true} <Name />`")]
    [InlineData(@"`/users/\{id} \{id\} a\{3\}`", @"`/users/{id} {id} a\{3\}`")]
    [InlineData("``a ` {a + 1}`` {a + 1}", "``a ` {a + 1}`` «computed a + 1»")]
    [InlineData("a ` b\n\n{a + 1} `", "a ` b\n\n«computed a + 1» `")]
    [InlineData("- a `\n- {a + 1} `", "- a `\n- «computed a + 1» `")]
    [InlineData("```{lang}\n{\"n\":{n}}\n\nimport a from 'a'\n```\n{n + 1}", "```«lang»\n{\"n\":«n»}\n\nimport a from 'a'\n```\n«computed n + 1»")]
    [InlineData("~~~~\n~~~\n{ }\n~~~~\n{n + 1}", "~~~~\n~~~\n{ }\n~~~~\n«computed n + 1»")]
    [InlineData("1. ```\n   {\n\n   }\n   ```\n{n + 1}", "1. ```\n   {\n\n   }\n   ```\n«computed n + 1»")]
    [InlineData("> ```\n> { }\n\n{n + 1}", "> ```\n> { }\n\n«computed n + 1»")]
    [InlineData("{a && <>\n  ```sh\n  f() { {b}; }\n  ```\n</>}", "«if a:```sh\nf() { «b»; }\n``` | else:»")]
    public void In_code_only_a_bare_path_is_a_slot(string template, string outline) => Assert.Equal(outline, MdxSample.Outline(template));

    [Fact]
    public void Front_matter_without_slots_is_the_templates_data()
    {
        const string Template = "---\ntitle: Hello\nsize: {width: 1.10}\ncode: '\\d{3}'\nnone: {}\n---\n\n\n# {title}\n";

        Assert.Equal("""{"title":"Hello","size":{"width":1.10},"code":"\\d{3}","none":{}}""", MdxSample.Parse(Template).Data.ToJsonString());
        Assert.Equal("# «title»\n", MdxSample.Outline(Template));
    }

    [Fact]
    public void Front_matter_with_slots_is_output()
    {
        const string Template = "---\ntitle: {title}\nsize: {width: {width}}\ntags: [{tags.join(', ')}]\n---\n\nText";

        Assert.Null(MdxSample.Parse(Template).Data);
        Assert.Equal("---\ntitle: «title»\nsize: {width: «width»}\ntags: [«for tags join ', ':«item»»]\n---\n\nText", MdxSample.Outline(Template));
    }

    [Theory]
    [InlineData("---\n---\nText", "Text")]
    [InlineData("---\na: 1\n---", "")]
    [InlineData("---\n\nText", "---\n\nText")]
    [InlineData("Text\n---\na\n---\n", "Text\n---\na\n---\n")]
    public void Front_matter_needs_both_its_lines(string template, string outline) => Assert.Equal(outline, MdxSample.Outline(template));
}
