using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Rendering;

public class RoundTripTests
{
    public static TheoryData<string> Templates => [.. SampleTemplates.All];

    /// <summary>An empty indented code block is not there at all, so an extraction reports its slot as missing.</summary>
    public static TheoryData<string> BodyTemplates => [.. SampleTemplates.All.Where(part => !part.StartsWith("---", StringComparison.Ordinal) && !part.Contains("\n\n    {"))];

    [Theory]
    [MemberData(nameof(Templates))]
    public void A_template_reads_back_and_each_slot_can_be_edited(string part)
    {
        var template = new Page(SampleTemplates.InPage(part)).Template;

        Assert.Empty(template.Diagnostics);
        Assert.All(new[] { Samples.Full, Samples.Sparse, Samples.Empty }.Select(WithLast), data =>
            Assert.All(Laws.ShownWords(template, data), word => Laws.AnEditChangesOnlyItself(template, data, word)));
        Laws.ExtractGivesWhatIsShown(template, WithLast(Samples.Full));
    }

    [Theory]
    [MemberData(nameof(BodyTemplates))]
    public void Sparse_and_empty_data_read_back(string part)
    {
        var template = new Page(SampleTemplates.InPage(part)).Template;

        Laws.ExtractGivesWhatIsShown(template, WithLast(Samples.Sparse));
        Laws.ExtractGivesWhatIsShown(template, WithLast(Samples.Empty));
    }

    [Theory]
    [MemberData(nameof(Templates))]
    public void An_awkward_value_stays_in_its_slot_and_survives_an_edit_elsewhere(string part)
    {
        var template = new Page(SampleTemplates.InPage(part)).Template;
        var data = WithLast(Samples.Full);

        Assert.All(Laws.ShownWords(template, data).SkipLast(1).Take(2), word => Assert.All(Samples.Awkward, value =>
        {
            // An empty value may switch a condition off.
            if (value.Length > 0 || !part.Contains("&&"))
            {
                Laws.StructureStands(template, data, word, value);
            }

            Laws.AnEditChangesOnlyItself(template, Samples.With(data, word, value), "Yew");
        }));
    }

    private static JsonNode WithLast(string json)
    {
        var data = Page.Json(json);
        data["last"] = "Yew";
        return data;
    }
}
