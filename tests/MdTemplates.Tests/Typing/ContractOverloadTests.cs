using MdTemplates.Conventions;
using static MdTemplates.Tests.Typing.TypedObjectTests;

namespace MdTemplates.Tests.Typing;

public class ContractOverloadTests
{
    private static readonly Hall Annex = new("Annex", 40, DayOfWeek.Monday, new DateOnly(2031, 5, 6));

    [Fact]
    public void The_serializer_reads_and_writes_by_a_generated_contract()
    {
        var info = HallContext.Default.Hall;
        var page = MarkdownSerializer.Serialize(Annex, info);

        Assert.Equal(MarkdownSerializer.Serialize(Annex), page);
        Assert.Equal(MarkdownSerializer.InferTemplate<Hall>(null), MarkdownSerializer.InferTemplate(null, info));
        Assert.Equal(Annex, MarkdownSerializer.Deserialize(page, info).Data);
        Assert.Equal(Annex with { Seats = 55 }, MarkdownSerializer.Sync(Annex, page.Replace("40", "55"), info).Data);
    }

    [Fact]
    public void Null_for_the_options_is_not_taken_for_a_contract() =>
        Assert.Equal(Annex, MarkdownSerializer.Sync(Annex, MarkdownSerializer.Serialize(Annex, null), null).Data);

    [Fact]
    public void A_check_names_what_the_contract_lacks()
    {
        var report = MarkdownTemplate.Parse("# {nmae}\n").Check(Annex, HallContext.Default.Hall, TestContext.Current.CancellationToken);
        Assert.Contains(report.Diagnostics, found => found.Message.Contains("nmae", StringComparison.Ordinal));
    }
}
