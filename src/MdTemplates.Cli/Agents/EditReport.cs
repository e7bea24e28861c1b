using System.Text.Json.Nodes;
using MdTemplates.Text;

namespace MdTemplates.Cli.Agents;

/// <summary>
/// Tells an agent about its edit. The engine's values, labels, paths and messages can all hold hidden fields, so only codes, kinds and
/// places are taken from it. Every word is cut from the two pages, which the agent has, or is a constant.
/// </summary>
internal sealed class EditReport
{
    // These keep an answer small enough for a model's context.
    private const int MostEntries = 50;
    private const int LongestQuote = 400;

    private readonly string sent;
    private readonly string[] readLines;
    private readonly string[] sentLines;
    private readonly List<Hunk> hunks;

    public EditReport(string read, string sent)
    {
        (this.sent, readLines, sentLines) = (sent, read.Split('\n'), sent.Split('\n'));
        hunks = LineDiff.Hunks(readLines, sentLines);
    }

    public JsonObject Of(PageReview<JsonNode> review, string status, string message)
    {
        var answer = new JsonObject { ["status"] = status, ["message"] = message };
        Add(answer, "problems", review.Items.Where(item => item.IsOpen), item =>
            At(item.Span, item.Change?.Kind, new JsonObject { ["code"] = item.Code, ["mend"] = Mending.Of(item) }));
        Add(answer, "changes", review.Result.Changes.Where(change => !change.IsHeld), change =>
            At(change.Span, change.Kind, new JsonObject { ["kind"] = change.Kind.ToString().ToLowerInvariant() }));
        Add(answer, "notes", review.Result.Diagnostics.Where(found => Mending.NoteOn(found.Code) is not null), found =>
            At(found.Span, null, new JsonObject { ["code"] = found.Code, ["note"] = Mending.NoteOn(found.Code) }));
        return answer;
    }

    private static void Add<T>(JsonObject answer, string name, IEnumerable<T> entries, Func<T, JsonNode> describe)
    {
        var all = entries.ToList();
        if (all.Count > 0)
            answer[name] = new JsonArray([.. all.Take(MostEntries).Select(describe)]);
        if (all.Count > MostEntries)
            answer[name + "LeftOut"] = all.Count - MostEntries;
    }

    private static void Quote(JsonObject entry, string name, params IEnumerable<string> lines)
    {
        if (string.Join('\n', lines).Trim('\n') is { Length: > 0 } text)
            entry[name] = text.Length <= LongestQuote ? text : text[..(LongestQuote - (char.IsLowSurrogate(text[LongestQuote]) ? 1 : 0))] + "…";
    }

    /// <summary>The old lines of a hunk that stand for these new ones: all of them, unless the lines pair off.</summary>
    private static Range OldLines(Hunk hunk, int first, int end) => hunk.OldEnd - hunk.OldStart == hunk.NewEnd - hunk.NewStart
        ? (hunk.OldStart + Math.Max(0, first - hunk.NewStart))..(hunk.OldEnd - Math.Max(0, hunk.NewEnd - end))
        : hunk.OldStart..hunk.OldEnd;

    private JsonObject At(SourceSpan span, ChangeKind? kind, JsonObject entry)
    {
        if (span.Line == 0)
            return entry;

        var start = Math.Clamp(span.Start, 0, sent.Length);
        var text = sent.Substring(start, Math.Clamp(span.Length, 0, sent.Length - start));
        var first = sent.AsSpan(0, start).Count('\n');
        var end = first + text.AsSpan().TrimEnd('\n').Count('\n') + 1;
        (entry["line"], entry["column"]) = (span.Line, span.Column);

        // What is gone has the place of its neighbour, whose text would mislead.
        var isGone = kind == ChangeKind.Removed || text.Length == 0;
        var own = hunks.FindAll(hunk => hunk.NewStart < end && hunk.NewEnd > first);
        Quote(entry, "text", isGone ? "" : text);
        Quote(entry, "sent", isGone && own.Count == 0 ? [] : sentLines[first..end]);
        Quote(entry, "read", isGone && own.Count == 0 ? LostBeside(first, end) : own.SelectMany(hunk => readLines[OldLines(hunk, first, end)]));
        return entry;
    }

    private IEnumerable<string> LostBeside(int first, int end)
    {
        var from = first == 0 ? 0 : Array.FindLastIndex(sentLines, first - 1, line => line.Length > 0) + 1;
        var to = Array.FindIndex(sentLines, end, line => line.Length > 0) is >= 0 and var next ? next : sentLines.Length;
        return hunks.Where(hunk => hunk.NewEnd >= from && hunk.NewStart <= to).SelectMany(hunk => readLines[hunk.OldStart..hunk.OldEnd]);
    }
}
