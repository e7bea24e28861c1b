using System.Security.Cryptography;
using System.Text.Json.Nodes;
using MdTemplates.Files.Reviewing;

namespace MdTemplates.Cli.Agents;

/// <summary>What the tools do, for one agent and one call at a time. It passes no decision to the desk, so nothing held is ever stored.</summary>
internal sealed class AgentSession(ProjectDesk desk)
{
    public const string Held = "held";

    private const int UsualNames = 200;
    private const int MostNames = 1000;

    /// <summary>Each holds a copy of its data, so a long session must forget the oldest.</summary>
    private const int MostVersions = 256;

    private readonly List<(string Id, string Document, PageVersion Page)> versions = [];

    public JsonObject List(AgentArguments given)
    {
        var (part, after, limit) = (given.Text("contains") ?? "", given.Text("cursor"), given.Count("limit", MostNames) ?? UsualNames);
        var (names, isIncomplete) = desk.Names();
        var found = names.FindAll(name => name.Contains(part, StringComparison.OrdinalIgnoreCase));

        // The cursor is a name and no count, so that documents which come or go between two calls shift nothing.
        var rest = found.FindAll(name => string.CompareOrdinal(name, after) > 0);
        var answer = new JsonObject { ["documents"] = new JsonArray([.. rest.Take(limit).Select(name => (JsonNode)name)]), ["total"] = found.Count };
        if (rest.Count > limit)
            answer["nextCursor"] = rest[limit - 1];
        if (isIncomplete)
            answer["message"] = $"Documents may be missing, since one of the project's files cannot be used. {AgentRefusal.AskForStatus}";

        return answer;
    }

    public JsonObject Read(AgentArguments given)
    {
        var name = given.Required("document");
        var page = desk.Open(name).Render();
        return new JsonObject { ["document"] = name, ["version"] = Keep(name, page), ["page"] = page.Text };
    }

    public JsonObject Edit(AgentArguments given, bool writes)
    {
        var (name, id) = (given.Required("document"), given.Text("version"));
        var read = versions.Find(each => each.Id == id && each.Document == name).Page ?? throw AgentRefusal.UnknownVersion();
        var edit = new PageEdit { Of = read, Text = given.Edited(read.Text), EditedBy = EditedBy.Model };
        var open = desk.Open(name);
        var review = open.Review(edit);
        var report = new EditReport(read.Text, edit.Text);
        if (review.Result.Status != ResultStatus.Clean)
            return report.Of(review, Held, "None of the edit is stored until all its problems are mended. Only a person can overrule one.");
        if (review.Result.Changes.Count == 0)
            return report.Of(review, "unchanged", "The edit changes nothing in the data as it is now.");

        // The plan's page stays here: a condition or a lookup could be edited to show more, without any trace in the data.
        var consent = open.Plan(edit).Consent;
        if (!writes)
            return report.Of(review, "clean", "The edit can be applied. Nothing was stored.");

        Save(name, id!, edit, consent);
        if (Successor(name, edit.Text) is not { } next)
            return report.Of(review, "applied", "The edit is stored. The page now differs from your text, so read it again before another edit.");

        var answer = report.Of(review, "applied", "The edit is stored. Use this answer's version for another edit of the page.");
        answer["version"] = next;
        return answer;
    }

    private void Save(string name, string id, PageEdit edit, string consent)
    {
        // Were the version to last, its edit could be made again after somebody has undone it.
        void UseUp() => versions.RemoveAll(each => each.Id == id);

        try
        {
            desk.Save(name, edit, consent);
            UseUp();
        }
        catch (Exception exception) when (!AgentRefusal.PrecedesWriting(exception))
        {
            UseUp();
            throw AgentRefusal.Interrupted();
        }
    }

    // An agent gets a version only for a text that it has. With any other, its next whole page would undo what it has not seen.
    private string? Successor(string name, string sent)
    {
        PageVersion? now = null;
        return MdTemplates.Files.Projects.Problem.In(() => now = desk.Open(name).Render(), name) is null && now!.Text == sent ? Keep(name, now) : null;
    }

    private string Keep(string name, PageVersion page)
    {
        // Random, since a hash of the data would let guesses of a hidden value be checked. The clone lets go of the rest of the data file.
        var id = RandomNumberGenerator.GetHexString(12, lowercase: true);
        versions.Add((id, name, page with { Data = page.Data.DeepClone() }));
        versions.RemoveRange(0, Math.Max(0, versions.Count - MostVersions));
        return id;
    }
}
