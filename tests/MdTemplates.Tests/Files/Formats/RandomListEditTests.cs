using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Files.Formats;

/// <summary>Rows and documents are edited, added, removed and moved, and those that stay the same must keep their bytes.</summary>
public class RandomListEditTests
{
    private static readonly string[] Cells =
        ["plain", "007", "2,50", "a;b", "a|b", "tab\there", "two\nlines", "ends\n", " padded ", "", "", "\"so\"", "5\" nail", "# c", "é😀"];

    [Theory]
    [InlineData("d.csv", ',', "\n", "")]
    [InlineData("d.csv", ';', "\r\n", "Boats, by age\n\n")]
    [InlineData("d.csv", '|', "\r", "Boats~~\n")]
    [InlineData("d.tsv", '\t', "\r\n", "Boats\n")]
    public void A_table_keeps_its_head_and_its_other_rows(string name, char separator, string lineEnd, string title)
    {
        string Spelled(string text) => text.Replace('~', separator).Replace("\n", lineEnd);
        var head = Spelled($"{title}name~\"fee\"~note");
        string[] rows = [.. new[] { "Tern~007~\"a~b\"", "\"Gull\"~ 1 ~\"x\ny\"", "Skua~2", "Auk~~\"\"\"so\"\"\"", "Loon~3~~" }.Select(Spelled)];
        var random = new Random(7);
        for (var round = 0; round < 300; round++)
        {
            var text = head + string.Concat(rows.Select(row => lineEnd + (random.Next(4) == 0 ? lineEnd : "") + row));
            text += round % 2 == 0 ? lineEnd : "";
            var originals = EditInPlaceTests.Open(name, text).Data.AsArray().Zip(rows).ToList();
            for (var step = 0; step < 4; step++)
            {
                JsonNode Cell() => Cells[random.Next(Cells.Length)];
                JsonNode Row() => new JsonObject { ["name"] = Cell(), ["fee"] = Cell(), ["note"] = Cell() };
                void Edit(JsonNode row) => row[row.AsObject().GetAt(random.Next(3)).Key] = Cell();

                (text, var data) = Step(name, text, random, Row, Edit);

                Assert.StartsWith(head, text);
                originals.RemoveAll(original => !data.Any(row => JsonNode.DeepEquals(row, original.First)));
                Assert.All(originals, original => Assert.Contains(lineEnd + original.Second + lineEnd, text + lineEnd));
            }
        }
    }

    [Theory]
    [InlineData("\n", "")]
    [InlineData("\r\n", "# All of it\n---\n")]
    [InlineData("\n", "%YAML 1.2\n---\n")]
    public void A_yaml_stream_keeps_its_other_documents(string lineEnd, string head)
    {
        string[] markers = ["---\n", "--- # next\n", "...\n---\n", "---\n# empty\n---\n", "...\n%YAML 1.2\n---\n"];
        var documents = Array.ConvertAll(RandomEditTests.Yaml, document => document.Replace("\n", lineEnd));
        var random = new Random(9);
        for (var round = 0; round < 150; round++)
        {
            var joined = RandomEditTests.Yaml.Aggregate((above, next) => above + markers[random.Next(markers.Length)] + next);
            var text = (head + (round % 2 == 0 ? joined : joined.TrimEnd())).Replace("\n", lineEnd);
            var originals = EditInPlaceTests.Open("d.yaml", text).Data.AsArray().Zip(documents).ToList();
            for (var step = 0; step < 4; step++)
            {
                JsonNode Document() => new JsonObject { ["new"] = new JsonArray(Cells[random.Next(Cells.Length)]) };
                void Edit(JsonNode document) => RandomEditTests.Change(document, document.AsObject().GetAt(0).Key, random);

                (text, var data) = Step("d.yaml", text, random, Document, Edit);

                originals.RemoveAll(original => !data.Any(document => Page.Text(document) == Page.Text(original.First)));
                Assert.All(originals, original => Assert.Contains(original.Second.TrimEnd(), text));
                Assert.DoesNotContain(lineEnd == "\n" ? "\r" : "\n", text.Replace("\r\n", lineEnd == "\n" ? "\r" : ""));
            }
        }
    }

    private static (string Text, JsonArray Data) Step(string name, string text, Random random, Func<JsonNode> create, Action<JsonNode> edit)
    {
        var file = EditInPlaceTests.Open(name, text);
        var items = file.Data.AsArray();
        for (var changes = random.Next(1, 4); changes > 0; changes--)
        {
            var (at, action) = (random.Next(items.Count), items.Count == 0 ? 0 : random.Next(5));
            if (action > 2)
            {
                edit(items[at]);
                continue;
            }

            var item = action == 0 ? create() : items[at];
            items.Remove(item);
            if (action < 2)
            {
                items.Insert(random.Next(items.Count + 1), item);
            }
        }

        var attempt = Record.Exception(() => text = file.Preview(items));

        Assert.True(attempt is null, $"{attempt?.Message}\n{MdTemplates.Files.Formats.DataText.Parse(text, name).With(items)}");
        Assert.True(JsonNode.DeepEquals(items, EditInPlaceTests.Open(name, text).Data), text);
        return (text, items);
    }
}
