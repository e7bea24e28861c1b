using System.Text.Json.Nodes;
using MdTemplates.Documents;
using MdTemplates.Files.Formats;
using MdTemplates.Files.Projects.Planning;
using MdTemplates.Files.Projects.State;
using MdTemplates.Files.Reviewing;
using MdTemplates.Text;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>One document's way through a run: it is read, its edits go into the data, and it is brought up to date.</summary>
internal sealed class DocumentSync(Target target, RunContext run)
{
    private readonly TemplateSnapshot template = run.Templates.Current(target.Mapping)!;
    private readonly Showings showings = new(target, run.Templates);
    private DocumentRecord? record;
    private string? text;
    private int linesAbove;
    private bool isRetyped;

    public DocumentReport Report { get; } = new(target.Document, target.Region, target.Origin);

    public Target Target => target;

    /// <summary>Null for a missing document and for an empty region.</summary>
    public string? Text => text;

    /// <summary>It has edits, and was rendered by an earlier template that showed comments.</summary>
    public bool MayEditComments => Report is { DocumentChanged: true, TemplateChanged: true }
        && run.Templates.TryRecorded(record!.Template) is { } earlier && DataFile.ShowsComments(earlier.Template);

    /// <summary>The record to store with the data file, if that takes edits of this document.</summary>
    public DocumentRecord? Taken { get; private set; }

    /// <summary>The data takes edits that are not those of the document's file, whose record therefore stays.</summary>
    public bool TakesBeside { get; private set; }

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
        var reader = new EditReader(target, run, source, record, current, text!) { LinesAbove = linesAbove };
        var (start, origin, recorded) = (reader.Start, reader.Origin, reader.Recorded);
        var edits = ItemQuestions.Settle(target, run.Options, reader.Options with { Accept = accepts ? [""] : [] }, given => reader.Read(given, accepts));
        var objection = reader.Objection(edits, accepts);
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

    public PageVersion Render(Source source) => source.Find(target) is { } data
        ? new PageVersion(showings.Of(template.Template, data), data, template.Id)
        : throw ReviewMessages.NoSuchPage(target.Name);

    /// <summary>Reads the edits for a reviewer, and changes nothing.</summary>
    public (EditReader Reader, PageReview<JsonNode> Review) Review(Source source, PageEdit edit)
    {
        var version = edit.Of ?? (text is null ? Render(source) : null);
        var start = version is null ? record : version.Template == template.Id ? RecordOf(version.Data, null) : throw ReviewMessages.OtherTemplate(target.Name);

        var page = edit.TextOver(text ?? version!.Text, target.Name);
        var current = source.FindLike(target, start?.Data) ?? throw ReviewMessages.NoSuchPage(target.Name);
        var reader = new EditReader(target, run, source, start, current, page);
        return (reader, reader.Review(edit.EditedBy).Decide(edit.Decisions));
    }

    /// <summary>Keeps any edits of the document waiting, in a run that is for another.</summary>
    public void Leave() => Report.State = Report.DocumentChanged && Report.State != DocumentState.Failed ? DocumentState.Review : Report.State;

    /// <summary>Takes the clean result of a review. Whatever else the page said goes when it is brought up to date.</summary>
    public void Settle(Source source, EditReader reader, SyncResult<JsonNode> result, PageEdit edit)
    {
        if (result.Changes.Count > 0)
        {
            source.Replace(target, reader.Current, result.Data);
            TakesBeside = edit.Of is not null;
        }

        if (edit.Of is null)
        {
            (Report.State, Report.DocumentChanged, isRetyped) = (DocumentState.Current, true, edit.Text is not null);
            var taken = reader.Start with { Origin = target.Origin, Applied = result.Data, Text = text is null ? null : Fingerprint.Of(text) };
            Taken = result.Changes.Count > 0 ? taken.After(record, byEdit: true) : null;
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
        var discards = isRetyped || (Report.DocumentChanged && run.Options.Discards(target));
        if (Report.State == DocumentState.Review || (isRecorded && text is not null && !Report.DocumentChanged && !EditReader.HasRemarks(Report.Diagnostics)))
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

    // A text that nobody touched follows the template to the byte; one in an editor's spelling stays while it means the same.
    private bool IsRespelled(JsonNode data)
    {
        if (text!.Trim().Length == 0 || (record is not null && text == showings.Of(record.Template, record.Data)))
        {
            return false;
        }

        var options = new SyncOptions { EditedBy = run.Options.EditorOf(target), Keys = target.Mapping.Keys, AllowsUnknownPaths = true };
        var result = template.In(run.Options.CultureOf(target)).Sync(data, text, options);
        return result is { Status: ResultStatus.Clean, Changes.Count: 0 } && !EditReader.HasRemarks(result.Diagnostics);
    }

    private DocumentRecord RecordOf(JsonNode data, string? content) =>
        new(target.Document, target.Region, target.Origin, template.Id, content is null ? null : Fingerprint.Of(content), data);
}
