namespace MdTemplates.Tests.Review;

/// <summary>Loss and remarks are found by structure.</summary>
public class AnyLanguageTests
{
    private const string First = "The ferry leaves the north pier at seven and calls at three islands before noon.";
    private const string Second = "Bicycles travel free, but cars must be booked a day ahead during the summer months.";
    private const string Third = "The last boat back waits for the evening train from the coast.";

    private static readonly Page Ferry = new("# {title}\n\n{body}\n", Data($@"{First}\n\n{Second}\n\n{Third}"));

    [Fact]
    public void A_translation_that_stops_in_a_sentence_is_held() =>
        Ferry.Sync("# Ferry\n\nLe bac quitte la jetée nord à sept heures et dessert trois îles avant midi.\n\nLes vélos voyagent gratuitement, mais les voitures doivent\n").NeedsReview(Ferry.Data, "MDT306");

    [Fact]
    public void So_is_a_page_that_ends_after_its_title() =>
        new Page("# {title}\n\n{body}\n", Data("Short.")).Sync("# Ferry\n").NeedsReview(Data("Short."), "MDT306");

    [Theory]
    [InlineData(EditedBy.Auto)]
    [InlineData(EditedBy.Model)]
    public void A_complete_Chinese_translation_is_not(EditedBy editor)
    {
        const string Text = "渡轮七点从北码头出发，中午前停靠三座岛。\n\n自行车免费，但夏季汽车须提前一天预订。\n\n末班船会等候来自海岸的晚班火车。";
        Ferry.Sync($"# Ferry\n\n{Text}\n", new SyncOptions { EditedBy = editor }).IsClean(Data(Text.Replace("\n", @"\n")));
    }

    [Theory]
    [InlineData("(comme avant)")]
    [InlineData("（以下同じ）")]
    public void An_aside_in_the_place_of_a_paragraph_is_held(string aside) => Ferry.Edit(Second, aside).NeedsReview(Ferry.Data, "MDT305");

    [Fact]
    public void A_models_new_last_block_is_held_and_its_other_edits_are_applied()
    {
        var page = Ferry.Edited("seven", "eight") + "\nJ'ai corrigé l'heure du départ.\n";
        Ferry.Sync(page, new SyncOptions { EditedBy = EditedBy.Model }).NeedsReview(Page.Text(Ferry.Data).Replace("seven", "eight"), "MDT312");
        Assert.EndsWith("départ.", Ferry.Sync(page, new SyncOptions { EditedBy = EditedBy.Model, Accept = ["body"] }).Data["body"].ToString());
    }

    [Fact]
    public void So_is_its_new_first_block() => new Page("{body}\n", Data($@"{First}\n\n{Third}"))
        .Sync($"Bitte sehr:\n\n{First}\n\n{Third.Replace("evening", "night")}\n", new SyncOptions { EditedBy = EditedBy.Model })
        .NeedsReview(Data($@"{First}\n\n{Third.Replace("evening", "night")}"), "MDT312");

    [Fact]
    public void A_model_that_sums_up_a_passage_is_held() => Ferry.Edit(EditedBy.Model, Second, "Book cars.").NeedsReview(Ferry.Data, "MDT307");

    private static string Data(string body) => $$"""{"title":"Ferry","body":"{{body}}"}""";
}
