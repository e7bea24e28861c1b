using System.CommandLine;
using MdTemplates.Files;

namespace MdTemplates.Cli.Commands;

/// <summary>The option <c>--edited-by</c>, for each command that syncs a page.</summary>
internal sealed class EditedByOption : Option<string>
{
    public EditedByOption()
        : base("--edited-by")
    {
        Description = "Who edited the page: a person in a text editor, a program that rewrites Markdown, or a language model. By default, auto.";
        CompletionSources.Add(EditedByName.All);
        Validators.Add(result =>
        {
            if (result.Tokens is [var token] && EditedByName.Parse(token.Value) is null)
                result.AddError($"{Name} is '{token.Value}'; expected {EditedByName.Choices}.");
        });
    }

    /// <summary>Null when the option is not given.</summary>
    public EditedBy? Read(ParseResult line) => EditedByName.Parse(line.GetValue(this));
}
