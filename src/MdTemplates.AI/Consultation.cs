using MdTemplates.Binding;
using MdTemplates.Messages;

namespace MdTemplates.AI;

/// <summary>Runs the engine, asks about what it left open, and runs it again with the answers that passed drafted as edits.</summary>
/// <param name="template">The template.</param>
/// <param name="run">Runs the engine, showing the hook its drafts before they are checked.</param>
/// <param name="conversation">The model.</param>
/// <param name="settings">The caller's choices.</param>
internal sealed class Consultation<TResult, TData>(MarkdownTemplate template, Func<Action<Workspace>, TResult> run, Conversation conversation, ModelFallbackOptions settings)
    where TResult : ExtractResult<TData>
{
    private const int Attempts = 2;

    private readonly List<Diagnostic> notes = [];
    private string? source;

    /// <summary>An answer that was shown before, to be taken instead of asking.</summary>
    public string? Shown { get; init; }

    public async Task<(TResult Result, List<Suggestion> Suggestions)> RunAsync(CancellationToken cancellation)
    {
        (Workspace Work, List<OpenSlot> Slots)? first = null;
        var own = run(work => first = (work, OpenSlots.Of(work, template.Text)));
        source = own.Status == ResultStatus.Clean ? null : first?.Work.Document.Source;
        if (own.Status == ResultStatus.Clean || first is not var (work, slots) || Question.Of(work, slots, own.Findings) is not { } question)
        {
            return (own, []);
        }

        if (Shown is not null)
        {
            return Repeat(own, question, Shown);
        }

        var (assisted, suggestions, faults) = (own, new List<Suggestion>(), new List<string>());
        for (var attempt = 0; attempt < Attempts && (attempt == 0 || faults.Count > 0); attempt++)
        {
            var (answer, failure) = await conversation.AskAsync(question, faults, cancellation).ConfigureAwait(false);
            if (answer is null)
            {
                notes.AddRange([.. faults.Select(ModelMessages.Dropped), failure!]);
                return (own, []);
            }

            (var verified, faults) = new Verifier(question, settings.ApplyChanges).Check(answer);
            (assisted, suggestions) = Confirm(own, [.. verified.UnionBy(suggestions, suggestion => suggestion.Slot)], faults);
        }

        notes.AddRange(faults.Select(ModelMessages.Dropped));
        return (assisted, suggestions);
    }

    /// <summary>The engine's result with these suggestions drafted as edits.</summary>
    public TResult Run(List<Suggestion> suggestions) => run(work => Suggestion.Draft(suggestions, work, OpenSlots.Of(work, template.Text)));

    /// <summary>Marks what came from the model, and adds what went wrong with it.</summary>
    public Findings Finish(Findings findings, List<Suggestion> suggestions)
    {
        var spans = suggestions.Select(suggestion => suggestion.Span).ToHashSet();
        var changes = findings.Changes.Select(change => change with { AiAssisted = spans.Contains(change.Span) }).ToList();

        // Nothing can prove that text was shared out rightly, or that no other input gives a computed text.
        var unproved = suggestions.DistinctBy(suggestion => suggestion.Slot.Computed?.Span)
            .Select(suggestion => suggestion.Slot.Computed is null ? ModelMessages.Unproved(suggestion.Span) : ModelMessages.OneOfMany(suggestion.Span));

        // That the model gave nothing was shown too: asking again could bring a change under a path that is being accepted.
        var answer = source is null ? null : ShownAnswer.Write(source, suggestions);
        return findings with { ModelAnswer = answer, Changes = changes, Diagnostics = [.. findings.Diagnostics, .. unproved, .. notes] };
    }

    private (TResult Result, List<Suggestion> Suggestions) Repeat(TResult own, Question question, string shown)
    {
        var (verified, faults) = ShownAnswer.Read(shown, question.Document.Source, question) is { } answer
            ? new Verifier(question, settings.ApplyChanges).Check(answer)
            : ([], ["It is damaged, or the document has changed since it was given. Ask the model again."]);
        var confirmed = Confirm(own, verified, faults);
        notes.AddRange(faults.Select(ModelMessages.Dropped));
        return confirmed;
    }

    // The input of a computed expression stands only if the engine now renders what the document shows.
    private (TResult Result, List<Suggestion> Suggestions) Confirm(TResult own, List<Suggestion> suggestions, List<string> faults)
    {
        while (suggestions.Count > 0)
        {
            var result = Run(suggestions);
            var cannotRender = result.Diagnostics.Any(diagnostic => diagnostic.Code == DocumentMessages.CannotRenderCode);
            var wrong = suggestions.FindAll(suggestion => cannotRender || suggestion.Slot.IsStillWrong(result.Findings));
            if (wrong.Count == 0)
            {
                return (result, suggestions);
            }

            faults.AddRange(wrong.Select(suggestion => $"With {Quote.Of(suggestion.Value)} as {suggestion.Slot.Name}, the template does not render what the document shows."));
            suggestions = [.. suggestions.Except(wrong)];
        }

        return (own, suggestions);
    }
}
