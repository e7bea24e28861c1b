using System.CommandLine;
using MdTemplates.Cli.Commands;
using MdTemplates.Files.Projects;

namespace MdTemplates.Cli.Projects;

/// <summary>The form of <c>mdt sync</c> that names no files.</summary>
internal sealed class ProjectArguments
{
    private readonly Option<string> project = NewProjectOption();
    private readonly FormatOption format = new();
    private readonly Option<bool> watch = new("--watch") { Description = "In a project, write now and after every change, until Ctrl-C." };
    private readonly Option<bool> check = new("--check") { Description = "In a project, exit with 1 if anything is stale." };
    private readonly Option<string[]> discard = new("--discard") { HelpName = "DOCUMENT", Description = "In a project, drop this document's edits and render it again. Repeatable." };
    private readonly Option<string[]> delete = new("--delete")
    {
        HelpName = "DOCUMENT",
        Description = "In a project, delete the data of this deleted page, rather than render it again. Repeatable.",
    };

    public IEnumerable<Option> Options => [project, format, watch, check, discard, delete];

    /// <summary>Those that say what to do, and not where.</summary>
    public IEnumerable<Option> Actions => [format, watch, check, discard, delete];

    public static Option<string> NewProjectOption() =>
        new("--project") { HelpName = "DIR", Description = "The project's folder; by default the nearest one upwards that has an mdt.yaml." };

    public static ProjectFolder FolderOf(string? argument, ToolConsole console) =>
        argument is null ? ProjectFolder.Find(console.FullPath(".")) : new ProjectFolder(console.FullPath(argument));

    /// <summary>Refuses the options that belong to the command's other form.</summary>
    public static void Refuse(ParseResult line, IEnumerable<Option> options, string reason)
    {
        if (options.FirstOrDefault(option => line.GetResult(option) is { Implicit: false }) is { } given)
            throw Failures.Usage($"{given.Name} {reason}.", $"mdt {line.CommandResult.Command.Name}");
    }

    public static List<ItemAnswer> ReadAnswers(ParseResult line, Option<string[]> sameItems, Option<string[]> newItems)
    {
        ItemAnswer Read(Option option, string text)
        {
            // The colon of a Windows drive belongs to the document.
            var colon = text.IndexOf(':', Path.GetPathRoot(text)?.Length ?? 0);
            return colon > 0 && colon < text.Length - 1
                ? new ItemAnswer(text[..colon], text[(colon + 1)..], option == sameItems)
                : throw Failures.Usage($"{option.Name} is '{text}'; in a project, expected DOCUMENT:PATH, such as docs/team.md:people[2].", "mdt sync");
        }

        return [.. new[] { sameItems, newItems }.SelectMany(option => (line.GetValue(option) ?? []).Select(text => Read(option, text)))];
    }

    public ProjectFolder FolderOf(ParseResult line, ToolConsole console) => FolderOf(line.GetValue(project), console);

    public int Run(ParseResult line, ToolConsole console, ProjectOptions options, bool asJson)
    {
        var (watches, checks, discarded) = (line.GetValue(watch), line.GetValue(check), line.GetValue(discard) ?? []);
        if (checks && (watches || options.Write))
            throw Failures.Usage("--check writes nothing, so it cannot go with --write or --watch.", "mdt sync");
        if ((watches || checks) && discarded.Length + options.Accept.Count > 0)
            throw Failures.Usage("--accept and --discard settle a review once, so they cannot go with --watch or --check.", "mdt sync");
        if ((watches || checks) && options.Answers.Count > 0)
            throw Failures.Usage("--same and --new answer a question once, so they cannot go with --watch or --check.", "mdt sync");
        if ((watches || checks) && line.GetValue(delete) is [_, ..])
            throw Failures.Usage("--delete deletes data once, so it cannot go with --watch or --check.", "mdt sync");

        var folder = FolderOf(line.GetValue(project), console);

        // Reports name documents from the project's folder, and a shell completes them from the current one.
        string NameOf(string argument) => File.Exists(console.FullPath(argument)) && !File.Exists(Path.Join(folder.Root, argument))
            ? folder.NameOf(Syntax.Composition.RealPath.Of(console.FullPath(argument)))
            : folder.NameOf(Path.Combine(folder.Root, argument));

        options = options with { Write = options.Write || watches, Accept = [.. options.Accept.Select(NameOf)], Discard = [.. discarded.Select(NameOf)] };
        if (options.Accept.Any(name => options.Discard.Any(other => name == other || name == other.Split('#')[0] || other == name.Split('#')[0])))
            throw Failures.Usage("One document is given to both --accept and --discard.", "mdt sync");

        options = options with { Answers = [.. options.Answers.Select(answer => answer with { Document = NameOf(answer.Document) })] };
        if (options.Answers.FirstOrDefault(answer => options.Answers.Contains(answer with { IsSame = !answer.IsSame })) is { } twice)
            throw Failures.Usage($"'{ItemAnswer.Spell(twice.Document, twice.Path)}' is given to both --same and --new.", "mdt sync");
        if (options.Answers.Any(answer => options.Discard.Any(name => name == answer.Document || name == answer.Document.Split('#')[0])))
            throw Failures.Usage("One document is given both an answer and --discard.", "mdt sync");

        var session = new ProjectSession(folder, console)
        {
            Options = options with { Delete = [.. (line.GetValue(delete) ?? []).Select(NameOf)] },
            FolderArgument = line.GetValue(project),
            AsJson = asJson,
            Annotates = format.IsGitHub(line, asJson),
            Checks = checks,
            IsBrief = checks,
        };
        return watches ? session.Watch() : session.Run();
    }
}
