using MdTemplates.Cli.Printing;
using MdTemplates.Files;
using MdTemplates.Files.Projects;
using MdTemplates.Messages;

namespace MdTemplates.Cli.Projects;

/// <summary>The two commands that answer the questions about a document's items.</summary>
internal static class AnswerOffer
{
    public static string Of(DocumentReport document, ProjectOptions options, string? folder)
    {
        var questions = document.Questions;
        if (questions.Count == 0)
            return "";

        // Nothing is saved until the whole document is settled.
        var accepts = document.Changes.Any(change => change.IsHeld && change.Code != IdentityMessages.Doubtful.Code);
        List<string> words = ["mdt", "sync", "--write"];
        words.AddRange(folder is null ? [] : ["--project", folder]);
        words.AddRange(options.EditedBy is { } editor ? ["--edited-by", EditedByName.Of(editor)] : []);
        words.AddRange(options.Culture is { } culture ? ["--culture", culture.Name] : []);
        words.AddRange(accepts ? ["--accept", document.Name] : []);
        var given = options.Answers.Where(answer => answer.Document == document.Name).ToList();

        string Command(bool isSame) => ShellCommand.Of(words.Concat(given.Concat(questions.Select(path => new ItemAnswer(document.Name, path, isSame)))
            .SelectMany(answer => (string[])[answer.IsSame ? "--same" : "--new", ItemAnswer.Spell(answer.Document, answer.Path)])));

        var subject = questions is [var only] ? SafeText.Line(only) : "each item in doubt";
        var rest = accepts ? ", and to accept the other held changes" : "";
        return $"If {subject} is the same item, which keeps its hidden fields{rest}, run:\n  {Command(isSame: true)}\n"
            + $"If {subject} is a new item{rest}, run:\n  {Command(isSame: false)}\n";
    }
}
