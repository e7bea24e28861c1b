using System.CommandLine;
using System.Globalization;
using MdTemplates.Files;

namespace MdTemplates.Cli.Commands;

/// <summary>The option <c>--culture</c>, for each command that compiles a template.</summary>
internal sealed class CultureOption : Option<string>
{
    public CultureOption()
        : base("--culture")
    {
        HelpName = "NAME";
        Description = "How the page writes numbers and formatted dates, such as de-DE. Without it, a number such as 1.250 is held unless the data settles it.";
        CompletionSources.Add(_ => CultureInfo.GetCultures(CultureTypes.SpecificCultures).Select(culture => culture.Name).Where(name => name.Length > 0));
        Validators.Add(result =>
        {
            if (result.Tokens is [var token] && CultureName.Parse(token.Value) is null)
                result.AddError($"{Name} is '{token.Value}'; expected {CultureName.Expected}.");
        });
    }

    /// <summary>Null when the option is not given.</summary>
    public CultureInfo? Read(ParseResult line) => CultureName.Parse(line.GetValue(this));
}
