using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Binding;

/// <summary>Edits lists whose rows carry hidden ids. No id may end on another row, whether the result is clean or not.</summary>
public class IdentityPropertyTests
{
    private const int Rounds = 150;

    private static readonly string[] Trees = ["Alder", "Birch", "Cedar", "Hazel", "Juniper", "Larch", "Maple", "Poplar", "Rowan", "Spruce", "Walnut", "Willow"];
    private static readonly string[] Beds = ["North", "South", "East"];

    private static readonly string[] Templates =
    [
        "<Table rows={rows} columns={['tree', 'bed', 'height']} />\n",
        "{rows.map(r => <>- {r.tree} ({r.bed}): {r.height} cm</>)}\n",
        "<Table rows={rows} columns={['rank', 'tree', 'bed', 'height']} />\n",
        "<Table rows={rows} columns={['rank', 'bed', 'tree', 'height']} key=\"tree\" />\n",
    ];

    [Theory]
    [InlineData("replace", 0)]
    [InlineData("delete and add", 40)]
    [InlineData("swap one column", 100)]
    [InlineData("duplicate and edit", 100)]
    [InlineData("renumber", 75)]
    [InlineData("reorder", 100)]
    public void No_id_ends_on_another_row(string edit, int leastCleanPercent)
    {
        var clean = 0;
        for (var seed = 0; seed < Rounds; seed++)
        {
            var random = new Random(seed);
            var trees = Trees.OrderBy(_ => random.Next()).ToList();
            var olds = Enumerable.Range(0, random.Next(2, 8)).Select(i => new Row(i + 1, trees[i], Beds[random.Next(3)], 10 * random.Next(1, 5), $"t{i}"))
                .ToList();
            var news = Edit(edit, [.. olds], trees[^1], random);
            var page = new Page(Templates[seed % Templates.Length], Page.Text(DataOf(olds)));

            var result = page.Sync(page.Template.Render(DataOf(news)));

            var rows = result.Data["rows"].AsArray();
            var owners = olds.ToDictionary(row => row.Id, row => row.Tree);
            var context = $"seed {seed}: {Page.Text(page.Data)} gave {Page.Text(result.Data)}";
            Assert.True(rows.All(row => row["code"] is null || owners[(string)row["code"]] == (string)row["tree"]), context);
            Assert.True(news.All(row => row.Id is null || rows.Count(each => (string)each["code"] == row.Id) == 1), context);
            if (result.Status == ResultStatus.Clean)
            {
                Assert.Equal(
                    news.Select(row => (row.Id, row.Tree, row.Height)), rows.Select(row => ((string)row["code"], (string)row["tree"], (int)row["height"])));
                clean++;
            }
        }

        Assert.InRange(100 * clean / Rounds, leastCleanPercent, 100);
    }

    private static List<Row> Edit(string edit, List<Row> rows, string newTree, Random random)
    {
        var (first, second) = (random.Next(rows.Count), random.Next(rows.Count));
        var newcomer = rows[first] with { Tree = newTree, Id = null };
        switch (edit)
        {
            case "replace":
                rows[first] = newcomer;
                break;
            case "delete and add":
                rows.RemoveAt(first);
                rows.Insert(second, newcomer with { Rank = 9, Height = 55 });
                break;
            case "swap one column":
                (rows[first], rows[second]) = (rows[first] with { Height = rows[second].Height }, rows[second] with { Height = rows[first].Height });
                break;
            case "duplicate and edit":
                rows[first] = rows[first] with { Height = 99 };
                rows.Insert(second, newcomer);
                break;
            case "renumber":
                rows.RemoveAt(first);
                return [.. rows.Select((row, index) => row with { Rank = index + 1 })];
            default:
                return [.. rows.OrderBy(_ => random.Next())];
        }

        return rows;
    }

    private static JsonObject DataOf(List<Row> rows) => new()
    {
        ["rows"] = new JsonArray([.. rows.Select(row =>
            new JsonObject { ["rank"] = row.Rank, ["tree"] = row.Tree, ["bed"] = row.Bed, ["height"] = row.Height, ["code"] = row.Id })]),
    };

    private sealed record Row(int Rank, string Tree, string Bed, int Height, string Id);
}
