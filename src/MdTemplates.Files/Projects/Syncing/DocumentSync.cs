using System.Text.Json.Nodes;
using MdTemplates.Documents;
using MdTemplates.Files.Formats;
using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.State;
using MdTemplates.Text;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>One document's way through a run: it is read, its edits go into the data, and it is brought up to date.</summary>
internal sealed class DocumentSync(Target target, RunContext run)
{
    /// <summary>The engine's note that it read a page out of a fence, and left the remarks around it.</summary>
    private const string Unwrapped = "MDT210";

    private readonly TemplateSnapshot template = run.Templates.Current(target.Mapping)!;
    private readonly Showings showings = new(target, run.Templates);
    private DocumentRecord? record;
    private string? text;
    private int linesAbove;

    public DocumentReport Report { get; } = new(target.Document, target.Region, target.Origin);

    public Target Target => target;

    /// <summary>It has edits, and was rendered by an earlier template that showed comments.</summary>
    public bool MayEditComments => Report is { DocumentChanged: true, TemplateChanged: true }
        && run.Templates.TryRecorded(record!.Template) is { } earlier && DataFile.ShowsComments(earlier.Template);

    /// <summary>The record to store with the data file, if that takes edits of this document.</summary>
    public DocumentRecord? Taken { get; private set; }

    /// <summary>Takes a step, unless an earlier one failed. Each may be on another thread, and so watches the run's token anew.</summary>
    public void Try(Action<DocumentSync> step)
    {
        using var cancellation = Cancellation.Watch(run.Options.Parallelism.CancellationToken);
        if (Report.State != DocumentState.Failed && Problem.In(() => step(this), target.Document, target.Mapping.Template) is { } problem)
        {
            Fail(problem);
        }
    }

    public void Fail(Problem problem) => (Report.State, Report.Problem) = (DocumentState.Failed, problem);

    public void Read(Source source)
    {
        (text, linesAbove) = run.Documents.Read(target);
        record = RecordFor(source.Find(target));
        Report.HasNoRecord = record is null;
        Report.DocumentChanged = text is not null && Fingerprint.Of(text) != record?.Text && (record is not null || text.Trim().Length > 0);
        Report.TemplateChanged = record is not null && record.Template != template.Id;
        Report.DataChanged = record is not null && source.Find(target) is { } data && !EntryMap.IsSame(record.Settled, data);
    }

    public void TakeEdits(Source source)
    {
        if (!Report.DocumentChanged || run.Options.Discards(target) || source.FindLike(target, record?.Data) is not { } current)
        {
            return;
        }

        var accepts = run.Options.Accepts(target);
        var start = record ?? RecordOf(current, null);
        var options = source.Guarding(target, current) with
        {
            Accept = accepts ? [""] : [],
            EditedBy = run.Options.EditorOf(target),
            Keys = target.Mapping.Keys,
        };
        var origin = OldCopy.OriginOf(text!, start, showings);
        var recorded = run.Templates.Recorded(origin?.Template ?? start.Template);

        // Blank lines above a region make its places those of its file.
        Edits Read(DocumentRecord from, JsonNode into, SyncOptions given) =>
            Edits.Read(recorded, run.Options.CultureOf(target), from, new string('\n', linesAbove) + text, into, given);
        Edits ReadWith(SyncOptions given)
        {
            if (origin is null || accepts)
            {
                return Read(start, current, given);
            }

            // What the text would change beyond its own edits is what it lacks for being old.
            var own = Read(start with { Data = origin.Data, Applied = null }, current, given);
            var rest = Read(start, own.Merged, options with { Veto = _ => OldCopy.Reverts });
            return rest.Changes.Count == 0 ? own : own.Reverting(rest);
        }

        var edits = ItemQuestions.Settle(target, run.Options, options, ReadWith);
        var objection = Objection(edits, source, current, accepts);
        (Report.Changes, Report.EditedBy) = ([.. edits.Changes.Select(source.Plain)], edits.EditedBy);
        Report.Diagnostics = objection is null ? edits.Diagnostics : [.. edits.Diagnostics, objection];
        var isClean = edits.IsClean && objection is null;
        Report.State = isClean ? DocumentState.Current : DocumentState.Review;
        Report.DocumentChanged = !isClean || edits.Changes.Count > 0;
        var takes = objection is null && (edits.IsClean || edits.OnlyReverts || (run.Options.Partial && edits.Applied is not null));
        if (takes && edits.Changes.Any(change => !change.IsHeld))
        {
            source.Replace(target, current, edits.Merged);

            // An old copy in review must be known for one in the next run too.
            var taken = start with { Origin = target.Origin, Template = recorded.Id, Applied = edits.Applied, Text = isClean ? Fingerprint.Of(text!) : null };
            Taken = origin is not null && !isClean ? start with { Text = null } : taken.After(record, byEdit: true);
        }
    }

    public void Update(Source source)
    {
        Report.UpdatesData = Taken is not null;
        if (source.Find(target) is not { } data)
        {
            (Report.State, Report.Diagnostics) = (DocumentState.Orphan, [ProjectMessages.Orphan(target.Origin, Report.DocumentChanged)]);
            return;
        }

        var isRecorded = record is { Applied: null } && Taken is null && !Report.TemplateChanged && record.Origin == target.Origin
            && run.Records.IsTidy(target.Name) && EntryMap.IsSame(record.Data, data);
        var discards = Report.DocumentChanged && run.Options.Discards(target);
        if (Report.State == DocumentState.Review || (isRecorded && text is not null && !Report.DocumentChanged && !HasRemarks(Report.Diagnostics)))
        {
            return;
        }

        var rendered = showings.Of(template.Template, data);
        var stays = text is null ? target.Region is not null && rendered.Trim().Length == 0 : text == rendered || (!discards && IsRespelled(data));
        Report.UpdatesDocument = !stays;
        Report.IsMissing = text is null && !stays;
        Report.State = stays && Taken is null ? DocumentState.Current : DocumentState.Stale;
        if (run.Options.Write && !stays)
        {
            run.Documents.Write(target, text, rendered, RecordOf(data, rendered).After(Taken ?? record));
        }
        else if (run.Options.Write && !isRecorded)
        {
            run.Records.Write(RecordOf(data, text).After(Taken ?? record));
        }
    }

    private DocumentRecord? RecordFor(JsonNode? data)
    {
        List<DocumentRecord> all = [];
        try
        {
            all = run.Records.Read(target.Name);
        }
        catch (FileException) when (run.Options.Discards(target))
        {
            // The way out of any damage is to render anew.
        }

        if (all.Count <= 1 || data is null)
        {
            return all.FirstOrDefault();
        }

        var merged = new RecordMerge(RecordOf(data, null), text, showings, run.Templates).Of(all);
        if (run.Options.Write && run.Templates.TryRecorded(merged.Template) is { } mergedTemplate)
        {
            run.Templates.Save(mergedTemplate);
        }

        return merged;
    }

    private static bool HasRemarks(IEnumerable<Diagnostic> diagnostics) => diagnostics.Any(each => each.Code == Unwrapped);

    private Diagnostic? Objection(Edits edits, Source source, JsonNode current, bool accepts)
    {
        var needsConsent = !accepts && (!edits.IsClean || edits.Changes.Count > 0);
        if (needsConsent && record?.Origin != target.Origin)
        {
            return record is null ? ProjectMessages.NoRecord() : ProjectMessages.OtherSource(record.Origin, target.Origin);
        }

        if (needsConsent && run.Whereabouts.Doubt(target, record!.Settled, current) is { } doubt)
        {
            return doubt;
        }

        if (edits.Changes.Count > 0 && source.EditsWhole(target, current, edits.Merged))
        {
            if (source.Whole(target, current, edits.Merged) is not { } whole)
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

    // A text that nobody touched follows the template to the byte; one in an editor's spelling stays while it means the same.
    private bool IsRespelled(JsonNode data)
    {
        if (text!.Trim().Length == 0 || (record is not null && text == showings.Of(record.Template, record.Data)))
        {
            return false;
        }

        var options = new SyncOptions { EditedBy = run.Options.EditorOf(target), Keys = target.Mapping.Keys, AllowsUnknownPaths = true };
        var result = template.In(run.Options.CultureOf(target)).Sync(data, text, options);
        return result is { Status: ResultStatus.Clean, Changes.Count: 0 } && !HasRemarks(result.Diagnostics);
    }

    private DocumentRecord RecordOf(JsonNode data, string? content) =>
        new(target.Document, target.Region, target.Origin, template.Id, content is null ? null : Fingerprint.Of(content), data);
}
