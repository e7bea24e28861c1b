using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using MdTemplates.Files;
using MdTemplates.Files.LinkedData;
using MdTemplates.Files.LinkedData.Typegen;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MdTemplates.Tests.Files.LinkedData;

public class TypegenTests
{
    private static readonly string[] Boats =
    [
        """{"$type": "Boat", "seats": 4, "price": 1, "built": "2031-05-06", "seen": "2031-05-06T10:00:00+02:00", "note": null, "mixed": 1, "berths": [{"size": 1}], "far": 1e30}""",
        """{"$type": "Boat", "seats": 5, "price": 1.10, "built": "2031-05-07", "note": "new", "mixed": {"a": [[], [null]]}, "berths": [], "huge": 123456789012345678901234567890123}""",
    ];

    [Theory]
    [InlineData("required long Seats")]
    [InlineData("required decimal Price")]
    [InlineData("required DateOnly Built")]
    [InlineData("public DateTimeOffset? Seen")]
    [InlineData("required string? Note")]
    [InlineData("required JsonNode Mixed")]
    [InlineData("required List<BoatBerthsItem> Berths")]
    public void Members_are_inferred(string member) => Assert.Contains(member, new CSharpWriter(Catalog(Boats)).Write("Site"));

    [Fact]
    public void The_order_of_the_files_makes_no_difference() =>
        Assert.Equal(new CSharpWriter(Catalog(Boats)).Write("Site"), new CSharpWriter(Catalog([Boats[1], Boats[0]])).Write("Site"));

    [Fact]
    public void The_schema_refuses_another_shape()
    {
        var faults = Document(Boats[0].Replace("\"seats\": 4", "\"seats\": 4.5")).Validate(new SchemaWriter(Catalog(Boats)).Write());
        Assert.Equal("seats", Assert.Single(faults).Path);
    }

    [Fact]
    public void The_records_read_their_documents_and_the_schema_accepts_them_whatever_the_keys()
    {
        string[] keys =
        [
            "class", "1st", "", " ", "größe", "名前", "e\u0301", "\u0301", "😀", "url", "URL", "Url", "a-b", "a_b", "aB", "Odd", "odd", "say \"hi\"\\", "a\nb\r\u2028\u0085", "Equals", "Clone",
            "ToString", "EqualityContract", "List", "System", "get_Url", "$ref", "$schema", "$values", "type", "a/b~c%20", "required", new('x', 2000),
        ];
        var odd = new JsonObject(keys.Select(key => KeyValuePair.Create(key, (JsonNode)new JsonObject { [key] = new JsonArray(1) }))) { ["$type"] = "Odd", ["$id"] = "odd" };
        (string Record, string Json)[] documents =
        [
            ("Boat", Boats[0]), ("Boat", Boats[1]), ("Odd", odd.ToJsonString()), ("Document", """{"a": true}"""),
            ("List2", """{"$type": ["List", "Equals"]}"""), ("Boat2", """{"@type": "https://example.org/Boat"}"""), ("Größe", """{"$type": "größe"}"""),
        ];
        var catalog = Catalog(documents.Select(document => document.Json));
        var (assembly, schema) = (Compile(new CSharpWriter(catalog).Write("class.List")), new SchemaWriter(catalog).Write());

        foreach (var (record, json) in documents)
        {
            var type = assembly.GetType($"class.List.{record}", throwOnError: true);
            var read = JsonSerializer.SerializeToNode(JsonSerializer.Deserialize(json, type), type);

            Assert.All(JsonNode.Parse(json).AsObject(), member => Assert.True(JsonNode.DeepEquals(member.Value, read[member.Key]), member.Key));
            Assert.IsType(type, typeof(LinkedDocument).GetMethod(nameof(LinkedDocument.GetData)).MakeGenericMethod(type).Invoke(Document(json), [null]));
            Assert.Empty(Document(json).Validate(schema));
        }
    }

    private static LinkedDocument Document(string json)
    {
        using var folder = new Folder { ["a.json"] = json };
        return LinkedDocument.Load(folder.PathOf("a.json"));
    }

    private static TypeCatalog Catalog(IEnumerable<string> documents)
    {
        var catalog = new TypeCatalog();
        foreach (var json in documents)
        {
            catalog.Add(new LinkedText(json, "a.json"));
        }

        return catalog;
    }

    private static Assembly Compile(string code)
    {
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999);
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create("Generated", [CSharpSyntaxTree.ParseText(code)], references, options).Emit(image);

        Assert.DoesNotContain(result.Diagnostics, found => found.Severity >= Microsoft.CodeAnalysis.DiagnosticSeverity.Warning);
        return Assembly.Load(image.ToArray());
    }
}
