using MdTemplates.Files;

namespace MdTemplates.Tests.Files.Formats;

public class YamlStreamTests
{
    [Theory]
    [InlineData("a: 1\n---\n- b\n", """[{"a":1},["b"]]""")]
    [InlineData("# c\n---\na: 1\n---\n# none\n--- {b: 2}\n...\nc: |\n  ---\n---\n", """[{"a":1},{"b":2},{"c":"---\n"}]""")]
    [InlineData("a: 1\n---\n", """[{"a":1}]""")]
    [InlineData("# c\n%YAML 1.2\n---\na: 1\n...\n# end\n", """{"a":1}""")]
    public void Several_documents_are_a_list(string text, string data) => Assert.Equal(data, Page.Text(EditInPlaceTests.Open("d.yaml", text).Data));

    [Theory]
    [InlineData("a: 1 # c\n--- # two\nb: 'x'", """[{"a":1},{"b":"y"}]""", "a: 1 # c\n--- # two\nb: 'y'")]
    [InlineData("a: 1 # c\n---\nb: |\n  x", """[{"b":"x"},{"a":1}]""", "b: |-\n  x\n---\na: 1 # c\n")]
    [InlineData("# all\n---\na: 1\n---\nb:\n- 'x'\n", """[{"b":["x"]},{"b":["y"]}]""", "# all\n---\nb:\n- 'x'\n---\nb:\n- 'y'\n")]
    [InlineData("a: 1\n---\nb: 2\n", """[{"b":2}]""", "b: 2\n---\n")]
    [InlineData("a: 1\n---\nb: 2\n", "[]", "---\n---\n")]
    public void Documents_are_edited_in_place(string text, string data, string expected) =>
        Assert.Equal(expected, EditInPlaceTests.Open("d.yaml", text).Preview(Page.Json(data)));

    [Theory]
    [InlineData("a: 1\n---\nb: 1\nb: 2\n", 4)]
    [InlineData("a: &x 1\n---\nb: *x\n", 3)]
    [InlineData("---\ntitle: A page\n---\nIts body.\n", 4)]
    public void A_fault_has_its_line_in_the_file(string text, int line) =>
        Assert.Equal(line, Assert.Throws<FileException>(() => EditInPlaceTests.Open("d.yaml", text)).Diagnostics[0].Line);

    [Fact]
    public void The_documents_share_one_bound_on_aliases()
    {
        var document = "---\na0: &a0 x\n" + string.Concat(Enumerable.Range(1, 14).Select(n => $"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n"));

        var fault = Assert.Throws<FileException>(() => EditInPlaceTests.Open("d.yaml", string.Concat(Enumerable.Repeat(document, 4))));

        Assert.Contains("aliases expand", fault.Message);
    }

    [Fact]
    public void An_edit_that_would_reach_an_alias_is_held()
    {
        var file = EditInPlaceTests.Open("d.yaml", "home: Ness\n---\nhome: &port Voe\nnow: *port\n");

        var result = file.Sync(MarkdownTemplate.Parse("From {data[0].home}\n\nTo {data[1].home}\n"), "From Hoy\n\nTo Unst\n");

        result.NeedsReview("""[{"home":"Hoy"},{"home":"Voe","now":"Voe"}]""", "MDT316");
    }
}
