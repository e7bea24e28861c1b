using System.Text.Json.Nodes;
using MdTemplates.Data;
using MdTemplates.Files.Formats;

namespace MdTemplates.Files.Projects.State;

/// <summary>A record's earlier versions, newest first, each stored as its difference from the one before it in the list.</summary>
internal static class History
{
    private const int MostVersions = 16;

    // A record stays in proportion to its data, however much each sync changes.
    private const int MostTimesData = 4;
    private const int LeastRoom = 16_000;

    /// <summary>They end where one cannot be read, since they only add caution.</summary>
    public static IEnumerable<PastVersion> Of(DocumentRecord record)
    {
        var data = record.Settled;
        foreach (var entry in record.Past.OfType<JsonObject>())
        {
            if (Delta.Apply(data, entry["delta"]) is not { } older || !JsonText.IsString(entry["template"], out var template))
            {
                yield break;
            }

            yield return new PastVersion(template, data = older, entry.ContainsKey("edited"));
        }
    }

    /// <summary>The record with another as the newest of its past, unless that shows the same.</summary>
    public static DocumentRecord After(this DocumentRecord record, DocumentRecord? before, bool byEdit = false)
    {
        if (before is null || before.Origin != record.Origin)
        {
            return record with { Past = [] };
        }

        return before.Template == record.Template && EntryMap.IsSame(before.Settled, record.Settled)
            ? record with { Past = before.Past }
            : Within(record, [EntryOf(record.Settled, new PastVersion(before.Template, before.Settled, byEdit)), .. before.Past]);
    }

    public static DocumentRecord With(this DocumentRecord record, IEnumerable<PastVersion> past)
    {
        List<PastVersion> kept = [new(record.Template, record.Settled, false)];
        foreach (var version in past.TakeWhile(_ => kept.Count <= MostVersions))
        {
            if (!kept.Exists(other => other.Template == version.Template && EntryMap.IsSame(other.Data, version.Data)))
            {
                kept.Add(version);
            }
        }

        return Within(record, kept.Zip(kept.Skip(1), (newer, older) => EntryOf(newer.Data, older)));
    }

    private static JsonObject EntryOf(JsonNode newer, PastVersion version)
    {
        var entry = new JsonObject { ["template"] = version.Template, ["delta"] = Delta.Between(newer, version.Data) };
        if (version.WasEdited)
        {
            entry["edited"] = true;
        }

        return entry;
    }

    private static DocumentRecord Within(DocumentRecord record, IEnumerable<JsonNode> entries)
    {
        var room = LeastRoom + (MostTimesData * record.Settled.ToJsonString().Length);
        var kept = entries.Take(MostVersions).TakeWhile((entry, index) => (room -= entry.ToJsonString().Length) >= 0 || index == 0);
        return record with { Past = [.. kept] };
    }
}
