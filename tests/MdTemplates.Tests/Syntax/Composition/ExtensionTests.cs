using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Syntax.Composition;

public sealed class ExtensionTests
{
    private static readonly TemplateOptions Options = new()
    {
        Components =
        [
            MarkdownComponent.Create("Note", given => "> " + $"{given["children"]}".Replace("\n", "\n> "), _ => throw new NotSupportedException()),
            MarkdownComponent.Create("Tip", given => $"{given["kind"]}! {given["children"]}", text => new() { ["kind"] = text.Split("! ")[0], ["children"] = text.Split("! ")[1] }),
            MarkdownComponent.Create("Loud", given => $"{given["children"]}".ToUpperInvariant(), text => new() { ["children"] = text }),
            MarkdownComponent.Create("Swap", given => $"{given["a"]} to {given["b"]}", text => new() { ["b"] = text.Split(" to ")[0], ["a"] = text.Split(" to ")[1] }),
            MarkdownComponent.Create("Short", given => $"{given["a"]}" is { Length: < 4 } text ? text : throw new ArgumentException("Too long"), text => new() { ["a"] = text }),
        ],
        Functions =
        [
            new("unit", given => $"{given[0]} {given[1]}", (text, _) => int.Parse(text.Split(' ')[0], provider: null)),
            new("twice", given => $"{given[0]}{given[0]}"),
            new("broken", _ => throw new InvalidOperationException("No rate")),
        ],
    };

    [Theory]
    [InlineData("<Note>\n\nBy {team}\n\n{xs.map(x => <>- {x}</>)}\n\n</Note>\n")]
    [InlineData("{{ wrap Note }}\nBy {{ team }}\n\n{{ for x in xs }}- {{ x }}{{ if !for.last }}\n{{ end }}{{ end }}\n{{ end }}\n")]
    public void Children_of_a_component_that_only_wraps_stay_template(string template)
    {
        const string Data = """{"team":"Search","xs":["a","b"]}""";

        Assert.Equal("> By Search\n>\n> - a\n> - b\n", Use(template).Render(Data));
        Use(template).Edit(Data, "> - b", "> - b\n> - c").IsClean("""{"team":"Search","xs":["a","b","c"]}""");
    }

    [Theory]
    [InlineData("<Tip kind={kind}>Ask {team} today</Tip>")]
    [InlineData("{{ wrap Tip kind: kind }}Ask {{ team }} today{{ end }}")]
    public void Other_children_are_read_through_the_component(string template)
    {
        const string Data = """{"kind":"Hint","team":"Search"}""";

        Use(template).Edit(Data, "Hint! Ask Search", "Note! Ask Storage").IsClean("""{"kind":"Note","team":"Storage"}""");
        IsHeld(Use(template).Edit(Data, "today", "tomorrow"), Data);
    }

    [Theory]
    [InlineData("<Loud>{a}</Loud>", "X", "Z")]
    [InlineData("<Swap a={a} b={b} />", "x to y", "x to z")]
    [InlineData("<Short a={a} />", "x", "longer")]
    public void A_component_that_disagrees_or_throws_changes_nothing(string template, string from, string to) =>
        IsHeld(Use(template).Edit("""{"a":"x","b":"y"}""", from, to), """{"a":"x","b":"y"}""");

    [Fact]
    public void Children_that_become_text_cannot_find_their_columns() => Assert.Equal("MDT125", Use("<Loud><Table rows={xs} /></Loud>").Fault.Code);

    [Fact]
    public void A_built_in_component_takes_no_children() => Assert.Equal("MDT116", Use("<Table>Text</Table>").Fault.Code);

    [Theory]
    [InlineData("Size: {unit(size, 'kg')}")]
    [InlineData("Size: {{ unit size 'kg' }}")]
    [InlineData("Size: {{ size | unit 'kg' }}")]
    public void A_function_with_an_inverse_is_editable(string template)
    {
        Use(template).Edit("""{"size":3}""", "3 kg", "40 kg").IsClean("""{"size":40}""");
        IsHeld(Use(template).Edit("""{"size":3}""", "3 kg", "40 lb"), """{"size":3}""");
        IsHeld(Use(template).Edit("""{"size":3}""", "3 kg", "heavy"), """{"size":3}""");
    }

    [Theory]
    [InlineData("Say {twice(twice).toUpperCase()}")]
    [InlineData("Say {{ twice | twice | string.upcase }}")]
    [InlineData("Say {{ string.upcase (twice twice) }}")]
    public void A_function_without_one_is_computed(string template) => IsHeld(Use(template).Edit("""{"twice":"a"}""", "AA", "BB"), """{"twice":"a"}""");

    [Theory]
    [InlineData("{broken(1)}")]
    [InlineData("{{ broken 1 }}")]
    public void A_function_that_throws_gives_a_diagnostic(string template) =>
        Assert.Contains("The function broken failed: No rate", Assert.Throws<TemplateException>(() => Use(template).Render("{}")).Message);

    private static Site Use(string template) => new(template) { Options = Options };

    private static void IsHeld(SyncResult<JsonNode> result, string data)
    {
        Assert.Equal((ResultStatus.Review, data), (result.Status, Page.Text(result.Data)));
        Assert.NotEmpty(result.Diagnostics);
    }
}
