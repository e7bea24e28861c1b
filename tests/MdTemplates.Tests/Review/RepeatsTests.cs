namespace MdTemplates.Tests.Review;

public class RepeatsTests
{
    private const string Parts = """{"xs":[{"id":"a","name":"Rig","text":"Mast."},{"id":"b","name":"Hull","text":"Keel."}]}""";

    private static readonly Page Offer = new("# {name}\n\nBook the {name} now.\n", """{"name":"Night Ferry"}""");
    private static readonly Page Guide = new("{xs.map(x => <>- [{x.name}](#{x.id})</>)}\n\n{xs.map(x => <>\n  ## {x.name}\n\n  {x.text}\n</>)}\n", Parts);

    [Theory]
    [InlineData("the new Night Ferry")]
    [InlineData("the [Night Ferry](/book)")]
    [InlineData("the **Night Ferry**")]
    public void A_value_that_only_gains_something_in_one_place_is_held(string typed) => Offer.Edit("the Night Ferry", typed).NeedsReview(Offer.Data, "MDT302");

    [Fact]
    public void In_both_places_it_is_changed() => Offer.Edit("Night Ferry", "Night Ferry II").IsClean("""{"name":"Night Ferry II"}""");

    [Fact]
    public void So_it_is_when_it_is_replaced_in_one() => Offer.Edit("# Night", "# Day").IsClean("""{"name":"Day Ferry"}""");

    [Fact]
    public void An_item_added_to_one_of_two_views_is_held_if_it_lacks_the_others_fields() =>
        Guide.Edit("(#b)\n", "(#b)\n- [Deck](#c)\n").NeedsReview(Parts, "MDT302");
}
