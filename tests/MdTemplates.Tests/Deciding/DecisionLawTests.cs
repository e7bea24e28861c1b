using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Deciding;

public class DecisionLawTests
{
    private static readonly MarkdownTemplate Template = MarkdownTemplate.Parse(
        "# {name}\n\nOwner: {owner}\n\n## Stock\n\n<Table rows={stock} columns={['item', 'count']} />\n\n## Crew\n\n"
        + "{crew.map(c => `- ${c.name} (${c.role})`).join('\\n')}\n\n## Notes\n\n{notes}\n");

    private static readonly JsonNode Data = JsonNode.Parse("""
        {"name":"Depot","owner":"North","notes":"Opens at nine.\n\nShut on Sundays.\n\n- ramp\n- crane",
         "stock":[{"id":1,"item":"Rope","count":4},{"id":2,"item":"Oar","count":9},{"id":3,"item":"Sail","count":2}],
         "crew":[{"id":7,"name":"Arla","role":"Manager"},{"id":8,"name":"Bo","role":"Driver"}]}
        """)!;

    private static readonly (string Old, string New)[] Edits =
    [
        ("# Depot", "# Main depot"), ("North", "South"), ("Owner:", "Keeper:"), ("| 4 ", "| four "), ("| 9 ", "| 10 "), ("Sail", "Sails"),
        ("Arla (Manager)", "Elka (Manager)"), ("- Bo (Driver)\n", ""), ("- Bo (Driver)\n", "- Bo (Driver)\n- Cy (Cook)\n"), ("nine", "ten"),
        ("Shut on Sundays.\n\n", ""), ("- crane", "- crane\n- winch"), ("## Stock\n", "## Stock\n\nCounted in May.\n"), ("Count |", "Amount |"),
        ("## Crew", "## People"), ("Manager)", "Manager) (on leave)"), ("- ramp", "- long ramp"),
    ];

    [Fact]
    public void Dropping_every_item_keeps_the_data() => ForEachPage((review, _) =>
    {
        while (review.Items.FirstOrDefault(item => item.Decision is null && item.Choices.Contains(DecisionKind.Drop)) is { } next)
            review = review.Decide(next.Id, Decision.Drop);

        Assert.Equal(ResultStatus.Clean, review.Result.Status);
        Assert.Equal(Data.ToJsonString(), review.Result.Data.ToJsonString());
    });

    [Fact]
    public void A_review_is_clean_just_when_no_item_is_open_and_its_decisions_can_be_made_again() => ForEachPage((first, random) =>
    {
        var review = first;
        List<KeyValuePair<string, Decision>> made = [];
        while (review.Items.Where(item => item.Decision is null && item.Choices.Count > 0).ToArray() is [_, ..] waiting)
        {
            var item = waiting[random.Next(waiting.Length)];
            made.Add(new(item.Id, item.Choices[random.Next(item.Choices.Count)] switch
            {
                DecisionKind.Write => Decision.Write("5"),
                DecisionKind.MoveTo => Decision.MoveTo(item.Targets[random.Next(item.Targets.Count)].Path),
                var kind => new Decision(kind),
            }));
            review = review.Decide(item.Id, made[^1].Value);
            Assert.Equal(review.Items.Any(each => each.IsOpen), review.Result.Status != ResultStatus.Clean);
        }

        Assert.Equal(review.Result.Data.ToJsonString(), first.Decide(made).Result.Data.ToJsonString());
    });

    private static void ForEachPage(Action<PageReview<JsonNode>, Random> check)
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var random = new Random(seed);
            var page = random.GetItems(Edits, 4).Distinct().Aggregate(Template.Render(Data), (text, edit) => text.Replace(edit.Old, edit.New));
            var fault = Record.Exception(() => check(Template.Review(Data, page), random));
            Assert.True(fault is null, $"Seed {seed}:\n{page}\n{fault}");
        }
    }
}
