using System.Globalization;
using System.Text.Json.Nodes;
using MdTemplates.Binding;
using MdTemplates.Documents;
using MdTemplates.Matching;
using MdTemplates.Messages;

namespace MdTemplates.AI;

/// <summary>All that the model is told: the open slots, and the passages of the document that the engine could not place.</summary>
internal sealed record Question(Document Document, Doubts Doubts, List<OpenSlot> Slots, List<SourceSpan> Passages)
{
    /// <summary>How the passages write numbers, if that is known.</summary>
    public CultureInfo? Culture => Slots[0].Draft.Culture;

    public JsonObject Schema => Shape.ObjectSchema(Slots.Select(slot => (slot.Name, slot.Shape.ToSchema())), isNullable: false);

    /// <summary>Null when there is nothing to ask, as when a section was simply deleted.</summary>
    public static Question? Of(Workspace work, List<OpenSlot> candidates, Findings findings)
    {
        var unplaced = findings.Diagnostics.Where(diagnostic => DocumentMessages.IsUnplacedText(diagnostic.Code)).Select(diagnostic => diagnostic.Span)
            .Concat(candidates.Where(slot => slot.Doubtful is not null).Select(slot => BlocksAround(work.Document, slot.Doubtful!.Tokens)));
        var passages = Joined(work.Document, unplaced.Where(span => span.Length > 0));
        var shown = new Disclosure(work);
        var slots = candidates.Where(slot => slot.Computed is null ? passages.Count > 0 : slot.IsStillWrong(findings))
            .Select(slot => slot with { Name = shown.NameOf(slot.Draft) }).DistinctBy(slot => slot.Name).ToList();
        return slots.Count == 0 ? null : new Question(work.Document, work.Match.Doubts, slots, slots.TrueForAll(slot => slot.Computed is not null) ? [] : passages);
    }

    public JsonObject ToJson() => new()
    {
        ["slots"] = new JsonArray([.. Slots.Select(Describe)]),
        ["passages"] = new JsonArray([.. Passages.Select(span => JsonValue.Create(Document.Source.Substring(span.Start, span.Length)))]),
    };

    private static JsonObject Describe(OpenSlot slot) => slot.Computed is var (source, was, now, _)
        ? new JsonObject { ["path"] = slot.Name, ["expression"] = source, ["expressionGave"] = was, ["expressionMustGive"] = now }
        : new JsonObject { ["path"] = slot.Name, ["oldValue"] = slot.Shown?.DeepClone() };

    // The edges of doubtful text inside a block may be anywhere in that block.
    private static SourceSpan BlocksAround(Document document, TokenRange tokens) => tokens.IsEmpty || Token.IsBlock(document[tokens.Start])
        ? document.SpanOf(tokens)
        : document.SpanOf(document.Node(document.Ancestors(tokens.Start).First()));

    private static List<SourceSpan> Joined(Document document, IEnumerable<SourceSpan> spans)
    {
        List<SourceSpan> joined = [];
        foreach (var span in spans.OrderBy(span => span.Start))
        {
            var end = joined.Count == 0 ? -1 : joined[^1].Start + joined[^1].Length;
            if (end >= 0 && (span.Start <= end || document.Source.AsSpan(end..span.Start).IsWhiteSpace()))
            {
                joined[^1] = document.Lines.Span(joined[^1].Start, Math.Max(end, span.Start + span.Length));
            }
            else
            {
                joined.Add(span);
            }
        }

        return joined;
    }
}
