using System.Text.Json.Nodes;

namespace MdTemplates.Tests.Alignment;

/// <summary>Allocated bytes stand for work here, as they do not vary with the machine's load.</summary>
public class CostTests
{
    private const string Sections = "{xs.map(x => <>\n  ## {x.name}\n\n  {x.body}\n</>)}\n";

    public static TheoryData<string, string, EditedBy> ManyEdits => new()
    {
        { "words", "other *words*", EditedBy.Auto },
        { "words", "other *words*", EditedBy.Editor },
        { "words", "other *words*", EditedBy.Model },
        { "]: /", "]: /new/", EditedBy.Auto },
        { "]: /", "]: /new/", EditedBy.Editor },
        { "## ", "### ", EditedBy.Auto },
        { "See ", "[rest unchanged] ", EditedBy.Auto },
    };

    [Theory]
    [MemberData(nameof(ManyEdits))]
    public void Four_times_as_many_edited_values_with_reference_links_cost_about_four_times_as_much(string before, string after, EditedBy editor)
    {
        long Cost(int count)
        {
            var items = Enumerable.Range(0, count)
                .Select(i => new JsonObject { ["name"] = $"Part {i}x", ["body"] = $"See [chart {i}][c{i}] for words.\n\n[c{i}]: /charts/{i}" });
            var page = new Page(Sections, new JsonObject { ["xs"] = new JsonArray([.. items]) }.ToJsonString());
            var edited = page.Edited(before, after);
            return Allocated(() => page.Sync(edited, new SyncOptions { EditedBy = editor }));
        }

        Assert.InRange((double)Cost(400) / Cost(100), 1, 5);
    }

    [Fact]
    public void One_edited_word_costs_a_few_copies_of_the_page_and_no_parse()
    {
        var body = string.Join(
            "\n\n", Enumerable.Range(0, 2000).Select(i => $"Paragraph {i} has *emphasis*, `code` and [a link](/to/{i}).\n\n- and\n- a list"));
        var page = new Page("# {title}\n\n{body}\n", new JsonObject { ["title"] = "Long", ["body"] = body }.ToJsonString());
        var edited = page.Edited("Paragraph 1000 has", "Paragraph 1000 lacks");
        Assert.InRange(Allocated(() => page.Sync(edited)), 1, Allocated(() => Markdig.Markdown.Parse(edited)) * 2 / 3);
    }

    private static long Allocated(Func<object> work)
    {
        work();
        var before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
