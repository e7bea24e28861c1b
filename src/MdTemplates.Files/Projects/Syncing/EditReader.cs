using System.Text.Json.Nodes;
using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.State;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>Reads one text of a document against its record, and says what the project has against the result.</summary>
internal sealed class EditReader
{
    /// <summary>The engine's note that it read a page out of a fence, and left the remarks around it.</summary>
    private const string Unwrapped = "MDT210";

    private readonly Target target;
    private readonly RunContext run;
    private readonly Source source;
    private readonly DocumentRecord? record;
    private readonly string text;

    /// <param name="target">The document.</param>
    /// <param name="run">The run.</param>
    /// <param name="source">Its data file.</param>
    /// <param name="record">What the text was rendered from; null if that is unknown, and it is then read against today's data.</param>
    /// <param name="current">Its data today.</param>
    /// <param name="text">The text.</param>
    public EditReader(Target target, RunContext run, Source source, DocumentRecord? record, JsonNode current, string text)
    {
        (this.target, this.run, this.source, this.record, Current, this.text) = (target, run, source, record, current, text);
        Start = record ?? new DocumentRecord(target.Document, target.Region, target.Origin, run.Templates.Current(target.Mapping)!.Id, null, current);
        Origin = OldCopy.OriginOf(text, Start, new Showings(target, run.Templates));
        Recorded = run.Templates.Recorded(Origin?.Template ?? Start.Template);
        Options = source.Guarding(target, current) with { EditedBy = run.Options.EditorOf(target), Keys = target.Mapping.Keys };
    }

    public JsonNode Current { get; }

    public DocumentRecord Start { get; }

    /// <summary>The earlier version that the text is a copy of, if it is one.</summary>
    public PastVersion? Origin { get; }

    public TemplateSnapshot Recorded { get; }

    public SyncOptions Options { get; }

    /// <summary>Blank lines above a region make its places those of its file.</summary>
    public int LinesAbove { get; init; }

    public static bool HasRemarks(IEnumerable<Diagnostic> diagnostics) => diagnostics.Any(each => each.Code == Unwrapped);

    public Edits Read(SyncOptions given, bool accepts)
    {
        if (Origin is null || accepts)
        {
            return Read(Start, Current, given);
        }

        // What the text would change beyond its own edits is what it lacks for being old.
        var own = Read(Start with { Data = Origin.Data, Applied = null }, Current, given);
        Messages.Evidence? Veto(Change change) => given.Rulings?.Changes.ContainsKey(change.Id) == true ? Options.Veto!(change) : OldCopy.Reverts;
        var rest = Read(Start, own.Merged, Options with { EditedBy = given.EditedBy, Veto = Veto, Rulings = given.Rulings });
        return rest.Changes.Count == 0 ? own : own.Reverting(rest);
    }

    /// <summary>The same reading, to be decided change by change. What the project asks consent for is an item too.</summary>
    public PageReview<JsonNode> Review(EditedBy? editedBy)
    {
        Edits? undecided = null;
        return new PageReview<JsonNode>(text, run.Options.CultureOf(target), rulings =>
        {
            var answered = rulings.SameItems.Concat(rulings.NewItems).FirstOrDefault();
            var options = Options with { EditedBy = editedBy ?? Options.EditedBy, AnswersIn = answered is null ? null : undecided!.DataOf(answered) };
            var edits = Read(rulings.In(options), accepts: false);
            undecided ??= edits;

            var refusal = Objection(edits, accepts: true);
            var doubt = Objection(edits, accepts: false) is { } first && first != refusal ? first with { Remedy = DecisionKind.Take } : null;
            Diagnostic?[] objections = [doubt, refusal is null ? null : refusal with { Remedy = null }];
            var findings = new Findings([], [], [.. edits.Changes.Select(source.Plain)], [.. edits.Diagnostics, .. objections.OfType<Diagnostic>()])
            {
                EditedBy = edits.EditedBy,
                TextFields = edits.TextFields,
            };
            return new SyncResult<JsonNode>(edits.Merged, findings, _ => throw new NotSupportedException());
        });
    }

    public Diagnostic? Objection(Edits edits, bool accepts)
    {
        var needsConsent = !accepts && (!edits.IsClean || edits.Changes.Count > 0);
        if (needsConsent && record?.Origin != target.Origin)
        {
            return record is null ? ProjectMessages.NoRecord() : ProjectMessages.OtherSource(record.Origin, target.Origin);
        }

        if (needsConsent && run.Whereabouts.Doubt(target, record!.Settled, Current) is { } doubt)
        {
            return doubt;
        }

        if (edits.Changes.Count > 0 && source.EditsWhole(target, Current, edits.Merged))
        {
            if (source.Whole(target, Current, edits.Merged) is not { } whole)
            {
                return ProjectMessages.CopiesDisagree();
            }

            if (run.Plan.FaultInItems(target.Source, whole) is { } fault)
            {
                return ProjectMessages.BreaksItems(target.Source, fault);
            }
        }

        if (!source.Identifies(target, edits.Merged))
        {
            return ProjectMessages.IdChanged(target.Mapping.IdField);
        }

        return !accepts && HasRemarks(edits.Diagnostics) ? ProjectMessages.Remarks() : null;
    }

    private Edits Read(DocumentRecord from, JsonNode into, SyncOptions given) =>
        Edits.Read(Recorded, run.Options.CultureOf(target), from, new string('\n', LinesAbove) + text, into, given);
}
