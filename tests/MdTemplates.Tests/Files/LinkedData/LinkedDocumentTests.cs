using System.Text.Json.Nodes;
using MdTemplates.Files;

namespace MdTemplates.Tests.Files.LinkedData;

public class LinkedDocumentTests
{
    private const string Boat = "---\r\nname: 'Tern'  # as registered\r\n$type: [Boat]\r\n$id: 7\r\ncontent: cargo\r\nberths:\r\n  - size: -1\r\n---\r\n\r\n# Tern\r\n";

    [Theory]
    [InlineData(LinkedMode.Expanded, 3)]
    [InlineData(LinkedMode.Flat, 5)]
    public void Writing_changes_only_what_was_changed(LinkedMode mode, int members)
    {
        var boat = LinkedDocument.Parse(Boat, mode);
        Assert.Equal(("7", members, "# Tern\n", Boat), (boat.Id, boat.Data.Count, boat.Content, boat.Write()));
        Assert.Equal((true, false), (boat.IsType("Hall", "Boat"), boat.IsType("boat")));

        (boat.Types, boat.Id, boat.Data["name"]) = (["Ferry"], null, "Skua");
        Assert.Equal(Boat.Replace("[Boat]", "[Ferry]").Replace("$id: 7\r\n", "").Replace("'Tern'", "'Skua'"), boat.Write());
    }

    [Fact]
    public void A_new_document_has_its_keywords_first()
    {
        var hall = LinkedDocument.Create(new Hall("North", 80));
        (hall.Types, hall.Id, hall.Content) = (["Hall"], "north", "Open.\n");

        Assert.Equal("---\n$id: north\n$type: Hall\nname: North\nseats: 80\n---\n\nOpen.\n", hall.Write());
        Assert.Equal(new Hall("North", 80), LinkedDocument.Parse(hall.Write()).GetData<Hall>());
    }

    [Fact]
    public void JsonLd_comes_back_as_it_was()
    {
        var jsonLd = JsonNode.Parse("""
            {"@context": {"at": {"@type": "@id"}}, "@graph": [{"@id": "a", "$id": "b", "$ref": "c", "@home": {"@value": {"@id": 1}}}], "text": "Hi\n"}
            """).AsObject();
        var document = LinkedDocument.FromJsonLd(jsonLd, "text");

        Assert.Equal("""{"$graph":[{"$id":"a","$$id":"b","$ref":"c","@home":{"$value":{"@id":1}}}]}""", document.Data.ToJsonString());
        Assert.Equal(jsonLd.ToJsonString(), LinkedDocument.Parse(document.Write()).ToJsonLd("text").ToJsonString());
    }

    [Fact]
    public void Both_spellings_of_a_keyword_cannot_be_converted() =>
        Assert.Equal("MDT472", Assert.Throws<FileException>(() => LinkedDocument.Parse("---\n$id: a\n'@id': b\n---\n").ToJsonLd()).Diagnostics[0].Code);

    [Theory]
    [InlineData("boat.md", Boat, 7, 11)]
    [InlineData("boat.yaml", "berths:\n- {size: -1}\n", 2, 10)]
    [InlineData("boat.json", "{\n\"berths\": [{\"size\": -1}]}", 2, 21)]
    public void A_broken_rule_has_its_place(string name, string text, int line, int column)
    {
        using var folder = new Folder { [name] = text };
        var schema = JsonNode.Parse("""{"properties": {"berths": {"items": {"properties": {"size": {"minimum": 0}}}}}}""");
        var fault = Assert.Single(LinkedDocument.Load(folder.PathOf(name)).Validate(schema));

        Assert.Equal(("MDT473", "berths[0].size", line, column), (fault.Code, fault.Path, fault.Line, fault.Column));
    }

    private sealed record Hall(string Name, int Seats);
}
