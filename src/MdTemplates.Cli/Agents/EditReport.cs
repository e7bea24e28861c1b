using System.Text.Json.Nodes;
using MdTemplates.Cli.Printing;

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

    private readonly string read;
    private readonly string sent;
    private readonly List<(int ReadStart, int ReadEnd, int SentStart, int SentEnd)> differences = [];

    public EditReport(string read, string sent)
    {
        (this.read, this.sent) = (read, sent);
        var (inRead, inSent) = (0, 0);
        foreach (var piece in WordDiff.Between(read, sent))
        {
            if (piece.Old != piece.New)
                differences.Add((inRead, inRead + piece.Old.Length, inSent, inSent + piece.New.Length));

            (inRead, inSent) = (inRead + piece.Old.Length, inSent + piece.New.Length);
        }
    }

    public JsonObject Of(PageReview<JsonNode> review, string status, string message)
    {
        var answer = new JsonObject { ["status"] = status, ["message"] = message };
        Add(answer, "problems", review.Items.Where(item => item.IsOpen), item =>
            At(item.Span, new JsonObject { ["code"] = item.Code, ["mend"] = Mending.Of(item) }));
        Add(answer, "changes", review.Result.Changes.Where(change => !change.IsHeld), change =>
            At(change.Span, new JsonObject { ["kind"] = change.Kind.ToString().ToLowerInvariant() }));
        Add(answer, "notes", review.Result.Diagnostics.Where(found => Mending.NoteOn(found.Code) is not null), found =>
            At(found.Span, new JsonObject { ["code"] = found.Code, ["note"] = Mending.NoteOn(found.Code) }));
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

    private static (int Start, int End) Lines(string page, int start, int end)
    {
        var last = end > start && page[end - 1] == '\n' ? end - 1 : end;
        return (page.AsSpan(0, start).LastIndexOf('\n') + 1, page.IndexOf('\n', last) is >= 0 and var next ? next : page.Length);
    }

    private static string Quote(string page, (int Start, int End) range)
    {
        var text = page[range.Start..range.End].Trim('\n');
        return text.Length <= LongestQuote ? text : text[..(LongestQuote - (char.IsLowSurrogate(text[LongestQuote]) ? 1 : 0))] + "…";
    }

    private JsonObject At(SourceSpan span, JsonObject entry)
    {
        if (span.Line == 0)
            return entry;

        var start = Math.Clamp(span.Start, 0, sent.Length);
        var end = Math.Clamp(start + span.Length, start, sent.Length);
        var lines = Lines(sent, start, end);
        (entry["line"], entry["column"], entry["text"], entry["sent"]) = (span.Line, span.Column, Quote(sent, (start, end)), Quote(sent, lines));
        if (Before(lines, isGap: start == end) is { } before)
            entry["read"] = Quote(read, before);

        return entry;
    }

    /// <summary>The lines of the page as read that were edited to give these. What is missing may have stood beyond the blank lines around them.</summary>
    private (int Start, int End)? Before((int Start, int End) lines, bool isGap)
    {
        var from = isGap ? sent.AsSpan(0, lines.Start).TrimEnd().Length : lines.Start;
        var to = isGap ? sent.Length - sent.AsSpan(lines.End).TrimStart().Length : lines.End;
        var near = differences.FindAll(each => each.SentEnd >= from && each.SentStart <= to);
        return near.Count == 0 ? null : Lines(read, near[0].ReadStart, near[^1].ReadEnd);
    }
}
