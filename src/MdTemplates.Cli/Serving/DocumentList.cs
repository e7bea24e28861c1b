using System.Text.Json.Nodes;
using MdTemplates.Cli.Printing;
using MdTemplates.Cli.Projects;
using MdTemplates.Files.Projects;

namespace MdTemplates.Cli.Serving;

/// <summary>The documents with their states, kept up with the disk. No request waits for a large project to be read.</summary>
internal sealed class DocumentList(Served served)
{
    private volatile string json = Describe(served, null, []);
    private int diskVersion;
    private int listVersion;

    /// <summary>Its <c>documents</c> are null until they have been read once.</summary>
    public string Json => json;

    /// <summary>Rises when a file changes.</summary>
    public int DiskVersion => Volatile.Read(ref diskVersion);

    public JsonObject Versions() => new() { ["disk"] = DiskVersion, ["list"] = Volatile.Read(ref listVersion) };

    /// <summary>Reads the documents now and after each change, until it is stopped.</summary>
    public void Follow(CancellationToken stop)
    {
        try
        {
            while (true)
            {
                // A listing writes nothing, so Ctrl-C need not wait for one.
                Task.Run(Read, stop).Wait(stop);
                served.Watch.Wait(stop);
                Interlocked.Increment(ref diskVersion);
            }
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            // The usual end.
        }
    }

    private static string Describe(Served served, IEnumerable<DocumentReport>? documents, IEnumerable<JsonNode> faults) => new JsonObject
    {
        ["title"] = served.Title,
        ["only"] = served.OnlyDocument,
        ["documents"] = documents is null ? null : new JsonArray([.. documents.Select(Row)]),
        ["faults"] = new JsonArray([.. faults]),
    }.ToJsonString();

    private static JsonNode Row(DocumentReport document) =>
        new JsonObject { ["name"] = document.Name, ["state"] = document.State.ToString(), ["note"] = SafeText.Line(Note(document)) };

    private static string Note(DocumentReport document) => document switch
    {
        { State: DocumentState.Current } => "",
        { Problem.Diagnostics: [var fault, ..] } => fault.Message,
        { State: DocumentState.Orphan } => $"{document.Origin} is gone",
        { Event: PageEvent.Created or PageEvent.Renamed or PageEvent.Deleted } => $"{document.Event} page: settle it with mdt sync --write",
        { IsMissing: true } => "Not rendered yet",
        { Changes.Count: > 0 } => Wording.Count(document.Changes.Count, "change")
            + (document.Changes.Count(change => change.IsHeld) is > 0 and var held ? $", {held} in doubt" : ""),
        _ => ProjectText.Sides(document) is [_, ..] sides ? $"The {string.Join(" and ", sides)} changed" : "",
    };

    private void Read()
    {
        try
        {
            var report = served.Desk.List();
            json = Describe(served, report.Documents, report.Problems.SelectMany(problem => FaultJson.Of(problem.File, problem.Diagnostics)));
        }
        catch (Exception exception)
        {
            var failure = Failures.Of(exception);
            json = Describe(served, [], FaultJson.Of(failure.Origin, failure.Diagnostics));
        }

        Interlocked.Increment(ref listVersion);
    }
}
