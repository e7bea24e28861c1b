namespace MdTemplates.Tests.Binding.Patching;

public sealed class DefinitionPatcherTests
{
    [Theory]
    [InlineData("See the map.", "See [the map][m].\n\n[m]: /m", "See [the map][m].\n\n[m]: /m")]
    [InlineData("See the map.", "See the chart.\n\n[later]: /l", "See the chart.\n\n[later]: /l")]
    [InlineData("See [a] and b.\n\n[a]: /a", "See [a] and [b].\n\n[a]: /a\n[b]: /b", "See [a] and [b].\n\n[a]: /a\n[b]: /b")]
    [InlineData("See [a] or b.\n\n[a]: /a", "See [a] or [b][a].\n\n[a]: /a", "See [a] or [b][a].\n\n[a]: /a")]
    [InlineData("See [a] and [it][a].\n\n[a]: /a", "See [a] and [it][a].\n\n[a]: /new", "See [a] and [it][a].\n\n[a]: /new")]
    [InlineData("It floats.", "It floats.[^1]\n\n[^1]: Mostly.", "It floats.[^1]\n\n[^1]: Mostly.")]
    [InlineData("It floats.", "It floats.[^1]\n\n[^1]: In salt water.", "It floats.[^1]\n\n[^1]: In salt water.")]
    public void Definitions_typed_with_a_value_are_stored_in_it(string old, string saved, string stored) => Value.IsPatched(old, saved, stored);

    [Fact]
    public void An_editors_own_references_are_stored_as_inline_links() =>
        Value.IsPatched("See [a](/a) or b.", "See [a][1] or [b][2].\n\n[1]: /a\n[2]: /b", "See [a](/a) or [b](/b).");

    [Fact]
    public void Renumbered_references_are_no_edit() =>
        Value.IsPatched("See [a][2], [b][1] now.\n\n[1]: /b\n[2]: /a", "See [a][1], [b][2] soon.\n\n[1]: /a\n[2]: /b", "See [a][2], [b][1] soon.\n\n[1]: /b\n[2]: /a");

    [Fact]
    public void A_definition_far_from_the_value_goes_with_it() =>
        new Page(Value.InBlock, Value.Data("See the map.")).Edit("the map", "[the map][m]", "After\n", "After\n\n[m]: /m\n")
            .IsClean(Value.Data("See [the map][m].\n\n[m]: /m"));
}
