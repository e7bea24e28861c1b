using MdTemplates.Files.Projects.Planning;
using MdTemplates.Messages;

namespace MdTemplates.Files.Projects.Syncing;

/// <summary>Puts a run's answers to the questions about a document's items.</summary>
internal static class ItemQuestions
{
    public static List<string> In(IEnumerable<Change> changes) =>
        [.. changes.Where(change => change.IsHeld && IdentityMessages.IsQuestion(change.Evidence)).Select(change => change.Path).Distinct()];

    /// <summary>Reads the edits with the answers, once each is known to fit a question.</summary>
    public static Edits Settle(Target target, ProjectOptions run, SyncOptions options, Func<SyncOptions, Edits> read)
    {
        var answers = run.Answers.Where(answer => answer.Document == target.Name).ToList();
        if (answers.Count > 0)
        {
            var unanswered = read(options with { Accept = [] });
            var asked = In(unanswered.Changes);
            if (answers.Find(answer => !asked.Contains(answer.Path)) is { } stray)
            {
                throw ProjectMessages.NoSuchQuestion(stray, asked);
            }

            // Paths in other data would name other items, so their questions are asked again.
            var data = unanswered.DataOf(answers[0].Path);
            answers.RemoveAll(answer => unanswered.DataOf(answer.Path) != data);
            options = options with
            {
                AnswersIn = data,
                SameItems = [.. answers.Where(answer => answer.IsSame).Select(answer => answer.Path)],
                NewItems = [.. answers.Where(answer => !answer.IsSame).Select(answer => answer.Path)],
            };
        }

        var edits = read(options);
        return edits with { Diagnostics = [.. edits.Diagnostics.Select(each => Naming(target, each))] };
    }

    // The engine's advice knows of no documents.
    private static Diagnostic Naming(Target target, Diagnostic diagnostic)
    {
        var path = diagnostic.Path ?? "";
        var (plain, named) = (IdentityMessages.Question(path).Advice, IdentityMessages.Question(ItemAnswer.Spell(target.Name, path)).Advice);
        var message = diagnostic.Message.Replace(plain, named, StringComparison.Ordinal);
        return new Diagnostic(diagnostic.Code, diagnostic.Severity, message, diagnostic.Span, diagnostic.Path);
    }
}
