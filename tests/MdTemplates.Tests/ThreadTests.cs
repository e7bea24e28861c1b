using MdTemplates.Tests.Binding.Patching;
using MdTemplates.Tests.Rendering;

namespace MdTemplates.Tests;

public class ThreadTests
{
    private const int Threads = 8, Rounds = 5;

    public static TheoryData<string> Names => [.. ReadyTemplate.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task One_template_serves_many_threads_as_it_serves_one(string name)
    {
        // The shared template is unused so far, so that the threads also race for whatever it makes on first use.
        var (alone, shared) = (ReadyTemplate.Load(name), ReadyTemplate.Load(name));
        var expected = Enumerable.Range(0, Threads).Select(thread => Work(alone, thread)).ToList();
        using var start = new Barrier(Threads);

        var results = await Task.WhenAll(Enumerable.Range(0, Threads).Select(thread => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                return Enumerable.Range(0, Rounds).Select(_ => Work(shared, thread)).ToList();
            },
            TestContext.Current.CancellationToken,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default)));

        Assert.Equal(Threads, expected.Distinct().Count());
        Assert.All(results, (rounds, thread) => Assert.All(rounds, result => Assert.Equal(expected[thread], result)));
    }

    // Each thread has words of its own, which would show in the result of any other that shared its state.
    private static string Work(Page page, int thread)
    {
        var data = page.Data.DeepClone();
        foreach (var word in Samples.Words(data).ToList())
        {
            word.ReplaceWith($"{word} own{thread}");
        }

        var markdown = page.Template.Render(data);
        var synced = page.Template.Sync(data, markdown.Replace($"own{thread}", $"new{thread}"));
        var extracted = page.Template.Extract(markdown);
        return string.Join('\n', [markdown, Page.Text(synced.Data), Page.Text(extracted.Data), .. synced.Diagnostics, .. extracted.Diagnostics]);
    }
}
