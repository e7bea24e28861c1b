using System.Text.Json;
using System.Text.Json.Serialization;

namespace MdTemplates.Tests.Typing;

public class TypedObjectTests
{
    private const string Text = "# {name}\n\nSeats: {seats}\n\nDay: {day}\n\nOpens: {opens}\n";
    private static readonly MarkdownTemplate Template = MarkdownTemplate.Parse(Text);
    private static readonly Hall North = new("Café R&D <3", 80, DayOfWeek.Friday, new DateOnly(2030, 1, 2));

    [Fact]
    public void An_object_renders_in_camel_case_with_enum_names_and_reads_back()
    {
        Assert.Equal("# Café R&D <3\n\nSeats: 80\n\nDay: Friday\n\nOpens: 2030-01-02\n", Template.Render(North));
        Assert.Equal(North, Clean(Template.Extract<Hall>(Template.Render(North))));
    }

    [Fact]
    public void A_generated_contract_serves_all_three()
    {
        var page = Template.Render(North, HallContext.Default.Hall);
        Assert.Equal(North, Clean(Template.Extract(page, HallContext.Default.Hall)));
        Assert.Equal(North with { Seats = 1200, Opens = null }, Clean(Template.Sync(North, page.Replace("80", "1,200").Replace("2030-01-02", ""), HallContext.Default.Hall)));
    }

    [Fact]
    public void Serializer_options_replace_the_defaults()
    {
        var template = MarkdownTemplate.Parse("Day: {Day}\n", new TemplateOptions { SerializerOptions = new JsonSerializerOptions() });
        Assert.Equal("Day: 5\n", template.Render(North));
        Assert.Equal(DayOfWeek.Monday, Clean(template.Sync(North, "Day: monday\n")).Day);
    }

    [Fact]
    public void A_prefix_that_the_type_lacks_means_the_object() =>
        Assert.Equal(North, Clean(MarkdownTemplate.Parse(Text.Replace("{", "{data.")).Extract<Hall>(Template.Render(North))));

    [Fact]
    public void Collections_and_front_matter_convert_from_the_type()
    {
        var template = MarkdownTemplate.Parse("---\nsizes: {sizes}\nnote: {note}\n---\n\n{Object.entries(stock).map(([key, value]) => `- ${key}: ${value}`)}\n");
        var shelf = Clean(template.Extract<Shelf>("---\nsizes: [1, 2]\nnote: \"\"\n---\n\n- pegs: 1,200\n"));
        Assert.Equal([1, 2], shelf.Sizes);
        Assert.Equal(("", 1200), (shelf.Note, shelf.Stock["pegs"]));
    }

    [Fact]
    public void An_extraction_leaves_out_what_overflows()
    {
        var result = Template.Extract<Hall>(Template.Render(North).Replace("80", "99999999999"));
        Assert.Equal(North with { Seats = 0 }, result.Data);
        Assert.Equal("MDT301", Assert.Single(result.Diagnostics).Code);
    }

    [Fact]
    public void A_missing_required_member_needs_review()
    {
        var result = MarkdownTemplate.Parse("Count: {count}\n").Extract<Order>("Count: 2\n");
        Assert.Equal((2, "MDT322"), (result.Data.Count, Assert.Single(result.Diagnostics).Code));
    }

    [Fact]
    public void Accepting_cannot_store_text_in_a_number()
    {
        var result = Template.Sync(North, Template.Render(North).Replace("80", "twelve").Replace("Friday", "Monday"), new SyncOptions { Accept = [""] });
        Assert.Equal(North with { Day = DayOfWeek.Monday }, result.Data);
        Assert.Equal("MDT321", Assert.Single(result.Diagnostics).Code);
    }

    [Theory]
    [InlineData("Count: -1\n\nTotal: 4\n\nNote:\n", "MDT321", 2)]
    [InlineData("Count: 2\n\nTotal: 9\n\nNote:\n", "MDT323", 2)]
    [InlineData("Count: 3\n\nTotal: 4\n\nNote: Rush\n", "MDT323", 3)]
    public void What_the_type_would_refuse_or_drop_is_held(string page, string code, int count)
    {
        var result = MarkdownTemplate.Parse("Count: {count}\n\nTotal: {total}\n\nNote: {note}\n").Sync(new Order { Code = "A", Count = 2 }, page);
        Assert.Equal((code, count), (Assert.Single(result.Diagnostics).Code, result.Data.Count));
    }

    [Fact]
    public void An_attribute_names_a_member()
    {
        var result = MarkdownTemplate.Parse("Code: {sku}\n").Sync(new Order { Code = "A" }, "Code: B\n");
        Assert.Equal("B", Clean(result).Code);
    }

    [Fact]
    public void A_time_keeps_the_offset_of_the_old_one()
    {
        var result = MarkdownTemplate.Parse("At: {at}\n").Sync(new { At = new DateTimeOffset(2030, 1, 1, 8, 0, 0, TimeSpan.FromHours(2)) }, "At: 6 May 2031 9:15\n");
        Assert.True(new DateTimeOffset(2031, 5, 6, 9, 15, 0, TimeSpan.FromHours(2)).EqualsExact(Clean(result).At));
    }

    private static T Clean<T>(ExtractResult<T> result)
    {
        Assert.True(result.Status == ResultStatus.Clean, string.Join('\n', result.Diagnostics));
        return result.Data;
    }

    internal sealed record Hall(string Name, int Seats, DayOfWeek Day, DateOnly? Opens);

    private sealed record Shelf(int[] Sizes, string Note, Dictionary<string, int> Stock);

    private sealed class Order
    {
        [JsonPropertyName("sku")]
        public required string Code { get; set; }

        public int Count { get; set => field = value >= 0 ? value : throw new ArgumentException("It is negative."); }

        public int Total => Count * 2;
    }
}
