using System.Text.Json;
using System.Text.Json.Serialization;

namespace MdTemplates.Tests.Typing;

public class ClrTypeTests
{
    private static readonly SyncOptions Strict = new() { Strict = true };

    [Fact]
    public void A_members_own_converter_reads_its_text()
    {
        var template = MarkdownTemplate.Parse("Mask: {mask}\n");
        Assert.Equal(255, template.Sync(new Filter(10), "Mask: FF\n", Strict).Data.Mask);
        Assert.True(template.Sync(new Filter(10), "Mask: wide\n").Changes[0].IsHeld);
    }

    [Fact]
    public void A_derived_type_keeps_its_members()
    {
        Shape circle = new Circle { Radius = 2 };
        var result = MarkdownTemplate.Parse("Radius: {radius}\n").Sync(circle, "Radius: 1,000\n", Strict);
        result.ApplyTo(circle);
        Assert.Equal((1000, 1000), (((Circle)result.Data).Radius, ((Circle)circle).Radius));
    }

    [Fact]
    public void A_list_can_be_the_whole_data() =>
        Assert.Equal([1, 1200], MarkdownTemplate.Parse("{data.map(n => `- ${n}`)}\n").Extract<List<int>>("- 1\n- 1,200\n").Data);

    [Fact]
    public void A_json_element_syncs_as_untyped_data() =>
        Assert.Equal("""{"n":1200}""", MarkdownTemplate.Parse("N: {n}\n").Sync(JsonElement.Parse("""{"n":900}"""), "N: 1,200\n", Strict).Data.GetRawText());

    [Fact]
    public void A_reference_to_the_owner_survives_a_merge_in_place()
    {
        var template = MarkdownTemplate.Parse("{children.map(child => `- ${child.name}`)}\n");
        var (root, maps) = (new Folder(), new Folder { Name = "Maps of the coast" });
        root.Children.AddRange([new Folder { Name = "Invoices", Parent = root }, maps]);
        maps.Parent = root;
        var before = new Folder { Children = { new Folder { Name = "Maps of the coast" } } };

        template.Sync(root, "- Old maps of the coast\n", Strict with { Base = before }).ApplyTo(root);

        Assert.Equal(["Invoices", "Old maps of the coast"], root.Children.Select(child => child.Name));
        Assert.Equal((maps, root), (root.Children[1], maps.Parent));
    }

    [Fact]
    public void A_constructor_that_refuses_the_whole_gives_no_data()
    {
        var result = MarkdownTemplate.Parse("From: {from}\n\nTo: {to}\n").Extract<Period>("From: 5\n\nTo: 1\n");
        Assert.Null(result.Data);
        Assert.Contains("backwards", Assert.Single(result.Diagnostics).Message);
    }

    private sealed record Filter([property: JsonConverter(typeof(Hexadecimal))] int Mask);

    private sealed record Period(int From, int To)
    {
        public int To { get; } = To >= From ? To : throw new ArgumentException("It runs backwards.");
    }

    [JsonDerivedType(typeof(Circle), "circle")]
    private abstract class Shape;

    private sealed class Circle : Shape
    {
        public int Radius { get; set; }
    }

    private sealed class Folder
    {
        public string Name { get; set; } = "";

        public Folder Parent { get; set; }

        public List<Folder> Children { get; } = [];
    }

    private sealed class Hexadecimal : JsonConverter<int>
    {
        public override int Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => Convert.ToInt32(reader.GetString(), 16);

        public override void Write(Utf8JsonWriter writer, int value, JsonSerializerOptions options) => writer.WriteStringValue($"{value:X}");
    }
}
