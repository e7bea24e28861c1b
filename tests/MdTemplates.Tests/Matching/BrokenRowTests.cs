namespace MdTemplates.Tests.Matching;

public class BrokenRowTests
{
    private static readonly Page Stock = new("<Table rows={rows} columns={['name', 'note']} />\n", """{"rows":[{"name":"Rope","note":"Dry\nCoiled"}]}""");

    [Theory]
    [InlineData("|---|---|")]
    [InlineData("| :-- | --- |")]
    public void A_second_header_is_not_two_rows(string dashes)
    {
        var pasted = $"{Stock.Markdown}| name | note |\n{dashes}\n| Oar | Ash |\n";

        Stock.Sync(pasted).NeedsReview("""{"rows":[{"name":"Rope","note":"Dry\nCoiled"},{"name":"Oar","note":"Ash"}]}""", "MDT311");
        Assert.Equal(ResultStatus.Review, Stock.Template.Extract(pasted).Status);
    }

    [Fact]
    public void Single_dashes_are_values() =>
        Stock.Sync($"{Stock.Markdown}| - | - |\n").IsClean("""{"rows":[{"name":"Rope","note":"Dry\nCoiled"},{"name":"-","note":"-"}]}""");

    [Fact]
    public void A_cell_that_was_broken_over_two_lines_is_not_cut_short() => Stock.Edit("<br>", "  \n").NeedsReview(Stock.Data, "MDT311");

    [Theory]
    [InlineData("")]
    [InlineData("|-|-|\n")]
    public void A_repeated_header_is_not_a_row(string dashes) => new Page("<Table rows={crew} columns={['name', 'role']} />\n", """{"crew":[{"name":"Ann","role":"Cook"}]}""")
        .Edit("Cook |\n", $"Cook |\n| name | role |\n{dashes}| Bob | Mate |\n").NeedsReview("""{"crew":[{"name":"Ann","role":"Cook"},{"name":"Bob","role":"Mate"}]}""", "MDT311");

    [Fact]
    public void A_stored_row_that_reads_like_the_header_does_no_harm() =>
        new Page("<Table rows={crew} columns={['name', 'role']} />\n", """{"crew":[{"name":"Ann","role":"Cook"},{"name":"name","role":"role"}]}""")
            .Edit("Cook", "Mate").IsClean("""{"crew":[{"name":"Ann","role":"Mate"},{"name":"name","role":"role"}]}""");
}
