using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Deciding;

public class MixedDecisionTests
{
    private static readonly MarkdownTemplate Steps = MarkdownTemplate.Parse("<List items={data} />\n");
    private static readonly MarkdownTemplate Crew = MarkdownTemplate.Parse("<Table rows={data} columns={['name', 'age']} />\n");

    [Fact]
    public void Items_that_did_not_move_keep_their_order_whatever_is_dropped()
    {
        string[] names = ["Anchor", "Buoy", "Chart", "Davit", "Ensign", "Fender"];
        var data = new JsonArray([.. names.Select(name => JsonValue.Create(name))]);
        for (var seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            var shown = names.Where(_ => random.Next(4) > 0).OrderBy(name => Array.IndexOf(names, name) + (random.Next(3) == 0 ? random.Next(-5, 6) : 0));
            var review = Steps.Review(data, string.Concat(shown.Select(name => $"- {name}\n")));
            review = review.Decide(review.Items.ToDictionary(item => item.Id, _ => random.Next(2) == 0 ? Decision.Take : Decision.Drop));

            var taken = review.Result.Changes.Select(change => names[change.Path[1] - '0']).ToList();
            Assert.Equal(names.Except(taken), review.Result.Data.AsArray().Select(name => (string)name).Where(name => !taken.Contains(name)));
        }
    }

    [Fact]
    public void A_row_that_the_data_lost_is_restored_to_its_place()
    {
        var before = JsonNode.Parse("""[{"name":"Al","age":1},{"name":"Bo","age":2},{"name":"Cy","age":3}]""");
        var now = JsonNode.Parse("""[{"name":"Al","age":1},{"name":"Cy","age":3}]""");
        var review = Crew.Review(now, Crew.Render(before).Replace("2", "5"), new SyncOptions { Base = before });

        review.Decide(Assert.Single(review.Items).Id, Decision.Take).Result.IsClean("""[{"name":"Al","age":1},{"name":"Bo","age":5},{"name":"Cy","age":3}]""");
    }

    [Fact]
    public void Both_ends_of_a_moved_paragraph_share_a_decision()
    {
        var review = MarkdownTemplate.Parse("# Log\n\n{text}\n")
            .Review(JsonNode.Parse("""{"text":"Cast off.\n\nRow out.\n\nSet sail.\n\nTie up."}"""), "# Log\n\nRow out.\n\nSet sail.\n\nCast off.\n\nTie up now.\n");

        review.Decide(review.Items[0].Change.Parts[0].Id, Decision.Drop).Result.IsClean("""{"text":"Cast off.\n\nRow out.\n\nSet sail.\n\nTie up now."}""");
    }

    [Fact]
    public void Moving_text_into_a_field_does_not_bring_back_its_dropped_edit()
    {
        var review = MarkdownTemplate.Parse("# Log\n\n{text}\n\n## Tags\n\n<List items={tags} />\n")
            .Review(JsonNode.Parse("""{"text":"Two boats.","tags":["sea"]}"""), "# Log\n\nTwo ships.\n\n## Tags\n\nCalm day.\n\n- sea\n");

        review.Decide(review.Items[0].Id, Decision.Drop).Decide(review.Items[1].Id, Decision.MoveTo("text")).Result
            .IsClean("""{"text":"Two boats.\n\nCalm day.","tags":["sea"]}""");
    }
}
