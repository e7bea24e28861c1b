using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Binding;

/// <summary>Rows are edited in the data, so the right answer is known; the page shows neither their ids nor their secrets.</summary>
public class ListIdentityTests
{
    private const int Rounds = 150;

    private static readonly string[] Words = "amber brook cedar dune ember fjord grove heath inlet jetty knoll ledge marsh nook orchard pond quay ridge shoal tarn vale weir yard the a of and".Split(' ');

    public static TheoryData<string> Templates =>
    [
        "<Table rows={rows} columns={['name', 'count', 'note']} />\n",
        "{rows.map(r => `- **${r.name}** (${r.count}): ${r.note}`)}\n\nThe end.\n",
        "{{ for r in rows }}## {{ r.name }}\n\n- Count: {{ r.count }}\n\n{{ r.note }}\n\n{{ end }}",
    ];

    [Theory]
    [MemberData(nameof(Templates))]
    public void A_clean_result_gives_each_row_its_own_hidden_fields(string template)
    {
        var (random, page, clean) = (new Random(7), new Page(template), 0);
        for (var round = 0; round < Rounds; round++)
        {
            var original = Rows(random);
            var edited = Edited(original, random, edits: random.Next(1, 4));

            var result = page.Template.Sync(original, page.Template.Render(edited));

            clean += result.Status == ResultStatus.Clean ? 1 : 0;
            Assert.True(result.Status == ResultStatus.Review || Page.Text(result.Data) == Page.Text(edited), $"{Page.Text(original)}\n{Page.Text(edited)}\n{Page.Text(result.Data)}");
        }

        Assert.InRange(clean, Rounds * 0.8, Rounds);
    }

    [Theory]
    [MemberData(nameof(Templates))]
    public void A_clean_merge_has_every_change_of_both_sides(string template)
    {
        var (random, page, clean) = (new Random(11), new Page(template), 0);
        for (var round = 0; round < Rounds; round++)
        {
            var original = Rows(random);
            var (ours, theirs) = (Edited(original, random, edits: 2), Edited(original, random, edits: 2));

            var result = page.Template.Sync(ours, page.Template.Render(theirs), new SyncOptions { Base = original });

            if (result.Status == ResultStatus.Clean)
            {
                clean++;
                var (was, first, second) = (Facts(original), Facts(ours), Facts(theirs));
                var expected = was.Intersect(first).Intersect(second).Union(first.Except(was)).Union(second.Except(was)).Order();
                Assert.True(expected.SequenceEqual(Facts(result.Data).Order()), $"{Page.Text(original)}\n{Page.Text(ours)}\n{Page.Text(theirs)}\n{Page.Text(result.Data)}");
            }
        }

        Assert.InRange(clean, Rounds * 0.5, Rounds);
    }

    // Each word of each field of each row.
    private static HashSet<string> Facts(JsonNode data) =>
        [.. data["rows"].AsArray().SelectMany(row => row.AsObject().SelectMany(field => field.Value.ToString().Split(' ').Select(word => $"{row["id"] ?? row["name"]} {field.Key} {word}")))];

    private static JsonNode Rows(Random random) =>
        new JsonObject { ["rows"] = new JsonArray([.. Enumerable.Range(0, random.Next(4, 9)).Select(id => Row(random, new JsonObject { ["id"] = id }))]) };

    private static JsonObject Row(Random random, JsonObject row)
    {
        (row["name"], row["count"], row["note"]) = (Name(random), random.Next(3), string.Join(' ', Words.OrderBy(_ => random.Next()).Take(random.Next(3, 8))) + ".");
        return row;
    }

    private static string Name(Random random) => string.Concat(random.GetItems("abcdefghijklmnopqrstuvwxyz".AsSpan(), 7));

    private static JsonNode Edited(JsonNode original, Random random, int edits)
    {
        var data = original.DeepClone();
        var rows = data["rows"].AsArray();
        for (var edit = 0; edit < edits; edit++)
        {
            var row = rows[random.Next(rows.Count)];
            Action[] actions =
            [
                () => rows.Remove(row),
                () => rows.Insert(random.Next(rows.Count + 1), Row(random, [])),
                () => rows.Insert(rows.Remove(row) ? random.Next(rows.Count + 1) : 0, row),
                () => row["name"] = Name(random),
                () => row["count"] = random.Next(10, 1000),
                () => row["note"] = $"{Name(random)} {row["note"]}",
            ];
            actions[random.Next(actions.Length)]();
        }

        return data;
    }
}
