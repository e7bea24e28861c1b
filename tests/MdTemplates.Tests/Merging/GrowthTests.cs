using System.Collections;
using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Data;
using MdTemplates.Merging;
using MdTemplates.Merging.Diffing;
using MdTemplates.Messages;
using MdTemplates.Typing;

namespace MdTemplates.Tests.Merging;

/// <summary>The work of a merge grows as its input does. It is counted in bytes or steps, which a busy machine does not change.</summary>
public class GrowthTests
{
    // Four times the input takes four times the work if that is linear, and sixteen times if it is quadratic.
    private const double MostGrowth = 6;

    private static readonly Contract Anything = new(null, null);

    [Theory]
    [InlineData("""{"properties":{"n":{"maximum":5}}}""", false)]
    [InlineData("""{"properties":{"n":{"maximum":5}}}""", true)]
    [InlineData("""{"if":{"required":["id"]},"then":{"properties":{"n":{"maximum":5}}}}""", false)]
    public void Rows_that_each_break_a_schema(string row, bool areAdded) => GrowsLinearly(25, count =>
    {
        var contract = new Contract(null, new SchemaRules(new JsonObject { ["items"] = Page.Json(row) }));
        var root = Drafted(List(areAdded ? 0 : count, id => Row(id, 1)), List(count, id => Row(id, 9)));
        return Allocated(() => Assert.Equal(count, Merged(root, root.Original, contract).Judge.Changes.Count(change => change.IsHeld)));
    });

    [Fact]
    public void Items_that_both_sides_added() => GrowsLinearly(200, count =>
    {
        var root = Drafted(new JsonArray(), List(count, id => Row(id, 1)));
        var current = List(count, id => Row(count + id, 1));
        return Allocated(() => Assert.Equal(2 * count, Merged(root, current, Anything).Data.AsArray().Count));
    });

    [Fact]
    public void Equal_items_that_went_to_another_list() => GrowsLinearly(200, count =>
    {
        JsonObject Lists(int open, int done) => new() { ["open"] = List(open, _ => "Sweep"), ["done"] = List(done, _ => "Sweep") };

        var root = Drafted(Lists(count, 0), Lists(0, 0));
        var current = Lists(0, count);
        return Allocated(() => Assert.Equal(count, Merged(root, current, Anything).Judge.Changes.Count(change => change.IsHeld)));
    });

    [Fact]
    public void Paths_that_are_chosen_and_accepted() => GrowsLinearly(100, count =>
    {
        var paths = new CountedPaths([.. Enumerable.Range(0, count).Select(index => $"rows[{index}]")]);
        var judge = new Judge(new SyncOptions { Paths = paths, Accept = paths });
        Assert.All(paths, path => Assert.True(judge.Takes(Evidence.Missing, reason => new Change(ChangeKind.Modified, $"{path}.n", reason))));
        return paths.Reads;
    });

    [Fact]
    public void One_changed_cell_costs_little_more_than_the_copies_of_the_data()
    {
        var data = List(16, id => Row(id, 1));
        var root = new Draft(data, exists: true);
        root[new PathStep(7)][new PathStep("n")].Propose(new Proposal(2, Evidence.Exact, default));
        Merged(root, data, Anything);

        var copies = Allocated(() => data.DeepClone()) * 2;

        Assert.InRange(Allocated(() => Merged(root, data, Anything)), 0, copies * 1.3);
    }

    private static void GrowsLinearly(int count, Func<int, long> work)
    {
        work(count);
        Assert.InRange((double)work(4 * count) / work(count), 0, MostGrowth);
    }

    private static long Allocated(Action action)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }

    private static JsonObject Row(int id, int n) => new() { ["id"] = id, ["n"] = n };

    private static JsonArray List(int count, Func<int, JsonNode> item) => [.. Enumerable.Range(0, count).Select(item)];

    private static Draft Drafted(JsonNode original, JsonNode changed)
    {
        var root = new Draft(original, exists: true);
        new DiffBinder(new ApplyOptions()).Bind(root, changed);
        return root;
    }

    private static Merge Merged(Draft root, JsonNode current, Contract contract) =>
        Gate.Apply(root, Applier.Rehearse(root, root.Original).Placement, current, new SyncOptions(), contract);

    private sealed class CountedPaths(string[] paths) : IReadOnlyList<string>
    {
        public int Reads { get; private set; }

        public int Count => paths.Length;

        public string this[int index]
        {
            get
            {
                Reads++;
                return paths[index];
            }
        }

        public IEnumerator<string> GetEnumerator() => Enumerable.Range(0, Count).Select(index => this[index]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
