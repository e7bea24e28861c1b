using System.Text.Json.Nodes;
using MdTemplates.Documents;

namespace MdTemplates.Tests.Rendering;

/// <summary>What must hold for any template with data made of <see cref="Samples"/>.</summary>
internal static class Laws
{
    public static List<string> ShownWords(MarkdownTemplate template, JsonNode data) =>
        [.. Samples.Words(data).Select(Samples.WordOf).Where(template.Render(data).Contains)];

    public static void ExtractGivesWhatIsShown(MarkdownTemplate template, JsonNode data)
    {
        var page = template.Render(data);
        var read = template.Extract(page);

        Check(read.Status == ResultStatus.Clean, page, $"{string.Join('\n', read.Diagnostics)}\n{Page.Text(read.Data)}");
        Check(Samples.Words(read.Data).Select(Samples.WordOf).Order().SequenceEqual(ShownWords(template, data).Order()), page, $"Extracted {Page.Text(read.Data)}");
        Check(Meaning(template.Render(read.Data)) == Meaning(page), page, $"Extracted {Page.Text(read.Data)}");
    }

    public static void AnEditChangesOnlyItself(MarkdownTemplate template, JsonNode data, string word, Func<string, string> respell = null)
    {
        var page = template.Render(data).Replace(word, "Willow");
        page = respell?.Invoke(page) ?? page;

        // The word may be an item's key, and then the sync asks whether it is the same item.
        var synced = template.Sync(data, page);
        var asked = synced.Diagnostics.Where(each => each.Code == "MDT309").Select(each => each.Path).ToList();
        synced = asked.Count == 1 ? template.Sync(data, page, new SyncOptions { SameItems = asked }) : synced;

        Check(synced.Status == ResultStatus.Clean, page, string.Join('\n', synced.Diagnostics));
        Check(Page.Text(synced.Data) == Page.Text(data).Replace(word, "Willow"), page, $"Wrongly clean: {string.Join("; ", synced.Changes.Select(change => $"{change.Path} = {Page.Text(change.NewValue)}"))}");
    }

    public static void StructureStands(MarkdownTemplate template, JsonNode data, string word, string value)
    {
        var page = template.Render(Samples.With(data, word, value));
        var expected = Structure.Of(template.Render(data)).Where(line => !line.StartsWith($"{word} ", StringComparison.Ordinal)).ToList();
        var actual = Structure.Of(page);

        Check(expected.SequenceEqual(actual), page, $"{word} = {Page.Text(value)} loses {expected.Except(actual).FirstOrDefault()} for {actual.Except(expected).FirstOrDefault()}");
    }

    private static string Meaning(string page) => Document.TryParse(page, Flavor.FrontMatter).Tokens;

    private static void Check(bool holds, string page, string fault) => Assert.True(holds, $"{Page.Text(page)} => {fault}");
}
