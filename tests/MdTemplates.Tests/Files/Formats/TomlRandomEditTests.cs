using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Files.Formats;

namespace MdTemplates.Tests.Files.Formats;

/// <summary>Each part of the sample is one top-level table, and an edit inside one must leave the others' bytes alone.</summary>
public class TomlRandomEditTests
{
    private static readonly string[] Parts =
    [
        "[log]\nday = 2031-05-06 # fixed\nmask = 0xFF_00\nmiles = 1_200\nknots = 4.5\n\n# Words\n\nshort = 'Wind rose.'\n"
            + "long = \"\"\"\nRain \\\n  fell, \\u00e9.\n\"\"\"\nraw = '''\nC:\\sea\n'''\n",
        "\n# The fleet\n[fleet]\n  # oldest\n  [[fleet.boats]]\n  name = \"Tern\"   # white\n  tags = [\"sail\", 'oar']\n\n"
            + "  [fleet.boats.hull]\n  wood = true\n\n  [[fleet.boats]]\n  name = \"Gull\"\n"
            + "  [[fleet.boats.trips]]\n  [[fleet.boats.trips]]\n  to = 1\n",
        "\n[crew]\nhelm.pay = 9\ncook = {}\nhelm . 'night shift'.from = 22:00:00\nmate = {a.b = 1, c = [], a.d = {e = 2}}\n[crew.helm.kit]\n",
        "\n[ports]\n[ports.voe.quay]\nlong = true\n\n[ports.ness.light]\n\n[ports.voe]\ndepth = 3\n\n[[ports.ness.buoys]]\nred = 1\n",
        "\n[gear]\nall = [\n  \"rope\",  # long\n  # spare\n  { hook = 2 },\n  [1, [2]],\n]\nnone = [ # yet\n]\n",
    ];

    [Theory]
    [InlineData("d.toml", "\n")]
    [InlineData("d.toml", "\r\n")]
    [InlineData("d.md", "\n")]
    public void An_edit_gives_its_data_and_touches_no_other_table(string name, string lineEnd)
    {
        var parts = Array.ConvertAll(Parts, part => part.Replace("\n", lineEnd));
        var (open, close) = name == "d.md" ? ("+++\n", "+++\n\nText.\n") : ("", "");
        var random = new Random(5);
        for (var round = 0; round < 400; round++)
        {
            var (text, chosen) = (open + string.Concat(parts) + close, random.Next(parts.Length));
            for (var step = 0; step < 3; step++)
            {
                var data = EditInPlaceTests.Open(name, text).Data.AsObject();
                var table = data.GetAt(chosen).Key;
                RandomEditTests.Change(data, table, random);
                if (data[table] is JsonObject)
                {
                    text = Saved(name, text, data);
                }

                Assert.StartsWith(open + string.Concat(parts[..chosen]), text);
                Assert.EndsWith(string.Concat(parts[(chosen + 1)..]) + close, text);
                Assert.Equal(lineEnd == "\n" ? 0 : text.Count('\n'), Regex.Count(text, "\r\n"));
            }
        }
    }

    [Fact]
    public void Many_edits_anywhere_give_their_data()
    {
        var random = new Random(6);
        for (var round = 0; round < 200; round++)
        {
            EditAnywhere("# Title\n\nname = 'x'\nsea.state = 2\n\n" + string.Concat(Parts).TrimEnd(), random);
        }
    }

    internal static void EditAnywhere(string text, Random random)
    {
        for (var step = 0; step < 3; step++)
        {
            var holder = new JsonArray(EditInPlaceTests.Open("d.toml", text).Data);
            for (var edits = random.Next(1, 8); edits > 0; edits--)
            {
                RandomEditTests.Change(holder, 0, random);
            }

            text = holder[0] is JsonObject data ? Saved("d.toml", text, data) : text;
        }
    }

    private static string Saved(string name, string text, JsonNode edited)
    {
        var data = Page.Json(edited.ToJsonString().Replace(":null", ":false").Replace("[null", "[false").Replace(",null", ",false"));
        var saved = DataText.Parse(text, name).With(data);
        var fault = Record.Exception(() => Assert.True(JsonNode.DeepEquals(data, DataText.Parse(saved, name).Data)));
        Assert.True(fault is null, $"{fault?.Message}\n{text}\n{Page.Text(data)}\n{saved}");
        return saved;
    }
}
