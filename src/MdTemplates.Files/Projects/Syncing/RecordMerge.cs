using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Files.Projects.State;
using MdTemplates.Merging;
using MdTemplates.Merging.Diffing;
using MdTemplates.Typing;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>
/// Makes one record of those that git brought together. A merge takes all that the other side did since the fork, and a cherry-pick only
/// its last steps, so each number of steps is tried. The right one leaves the least to explain in the document and in the data.
/// </summary>
/// <param name="today">The record of a document just rendered from today's template and data.</param>
/// <param name="text">The document.</param>
/// <param name="showings">Renders the candidates.</param>
/// <param name="templates">Merges their templates.</param>
internal sealed class RecordMerge(DocumentRecord today, string? text, Showings showings, TemplateStore templates)
{
    private readonly Dictionary<string, string?> rendered = [];

    public DocumentRecord Of(List<DocumentRecord> all)
    {
        var records = all.FindAll(record => record.Origin == today.Origin) is [_, ..] own ? own : all[..1];
        if (records is [var only])
        {
            return only;
        }

        var past = records.Select(VersionOf).Concat(Interleaved(records.ConvertAll(record => History.Of(record).ToList())));
        if (text is not null && text == showings.Of(today.Template, today.Data))
        {
            return (today with { Text = Fingerprint.Of(text) }).With(past);
        }

        // Where the document and the data disagree about a change, the document then counts as an old copy, and is held.
        var (likeData, likeText) = Choose(records);
        return (today with { Template = likeData.Template, Data = likeData.Data }).With(past.Prepend(likeText));
    }

    private static PastVersion VersionOf(DocumentRecord record) => new(record.Template, record.Settled, false);

    private static IEnumerable<PastVersion> Interleaved(List<List<PastVersion>> lists) =>
        lists.SelectMany(list => list.Select((version, age) => (version, age))).OrderBy(each => each.age).Select(each => each.version);

    // Where both sides changed a value, the first one's stays.
    private static JsonNode Merged(JsonNode ours, JsonNode fork, JsonNode theirs)
    {
        var root = new Draft(fork, exists: true);
        new DiffBinder(new ApplyOptions()).Bind(root, theirs);
        var options = new SyncOptions { TakesGuesses = true };
        return Gate.Apply(root, Applier.Rehearse(root, fork).Placement, ours, options, new Contract(null, null)).Data ?? ours;
    }

    private static IEnumerable<JsonNode> WithStepsOf(DocumentRecord other, JsonNode start) =>
        History.Of(other).Select(fork => Merged(start, fork.Data, other.Settled)).Prepend(start);

    private (PastVersion LikeData, PastVersion LikeText) Choose(List<DocumentRecord> records)
    {
        var template = TemplatesOf(records).Append(today.Template).Distinct()
            .MinBy(id => records.Min(record => Distance(text, Shown(id, record.Settled))))!;
        var wanted = Shown(template, today.Data);
        List<JsonNode> Best(IEnumerable<JsonNode> candidates) => [.. candidates
            .GroupBy(data => Distance(text, Shown(template, data)) + Distance(wanted, Shown(template, data))).MinBy(same => same.Key)!];
        JsonNode Nearest(List<JsonNode> candidates, string? page) => candidates.MinBy(data => Distance(page, Shown(template, data)))!;

        List<JsonNode> Joined(List<JsonNode> starts, DocumentRecord other) =>
            Best(new[] { Nearest(starts, wanted), Nearest(starts, text) }.Distinct().SelectMany(start => WithStepsOf(other, start)));

        var best = Best(records.SelectMany(first => records.Where(other => other != first).Aggregate(new List<JsonNode> { first.Settled }, Joined)));
        return (new PastVersion(template, Nearest(best, wanted), false), new PastVersion(template, Nearest(best, text), false));
    }

    private IEnumerable<string> TemplatesOf(List<DocumentRecord> records) => records.SelectMany(first => records.Where(other => other != first).Aggregate(
        new List<string> { first.Template },
        (found, other) =>
        {
            var forks = History.Of(other).Select(version => version.Template).Distinct().ToList();
            return [.. found.Union(found.SelectMany(ours => forks.Select(fork => templates.Merged(fork, ours, other.Template))).OfType<string>())];
        }));

    private string? Shown(string template, JsonNode data)
    {
        var key = template + Fingerprint.Of(data.ToJsonString());
        return rendered.TryGetValue(key, out var page) ? page : rendered[key] = showings.Of(template, data);
    }

    private static long Distance(string? page, string? candidate) =>
        candidate is null ? int.MaxValue : page is null ? 0 : PageDistance.Between(candidate, page).Size;
}
