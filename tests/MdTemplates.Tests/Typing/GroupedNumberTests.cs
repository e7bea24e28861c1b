namespace MdTemplates.Tests.Typing;

public class GroupedNumberTests
{
    private const string Sizes = """{"sizes":[100,200]}""";

    [Theory]
    [InlineData("200,300")]
    [InlineData("200 300")]
    public void Two_items_of_a_joined_list_are_not_fused(string typed) => new Page("Sizes: {sizes.join(', ')}\n", Sizes).Edit("200", typed).NeedsReview(Sizes, "MDT311");

    [Fact]
    public void A_bullet_of_its_own_is_one_number() => new Page("<List items={sizes} />\n", Sizes).Edit("200", "2,300").IsClean("""{"sizes":[100,2300]}""");

    [Fact]
    public void A_comma_in_place_of_a_decimal_point_is_held() =>
        new Page("Price: {price}\n", """{"price":1.25}""").Edit("1.25", "1,375").NeedsReview("""{"price":1.25}""", "MDT311");

    [Fact]
    public void With_a_point_as_well_it_groups() => new Page("Price: {price}\n", """{"price":1.25}""").Edit("1.25", "1,375.5").IsClean("""{"price":1375.5}""");
}
