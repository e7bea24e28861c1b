using System.CommandLine;
using MdTemplates.Builtins;
using MdTemplates.Cli.Files;
using MdTemplates.Files;
using MdTemplates.Files.Storage;

namespace MdTemplates.Cli.Commands;

/// <summary>A command whose first argument is a template.</summary>
internal abstract class TemplateCommand : ToolCommand
{
    protected TemplateCommand(string name, string description, params string[] examples)
        : base(name, description, examples)
    {
        Template = AddFile("TEMPLATE", "The template file, or builtin:NAME. Here and below, '-' is standard input.");
        Template.CompletionSources.Add([.. BuiltinTemplates.Names.Select(each => BuiltinTemplates.Prefix + each)]);
        Syntax = AddOption(new Option<string>("--syntax")
        {
            Description = "The template's language. By default .sbn, .sbnmd and .scriban files are Scriban, and all else is MDX.",
        });
        Syntax.CompletionSources.Add("mdx", "scriban");
        Syntax.Validators.Add(result =>
        {
            if (result.Tokens is [var token] && SyntaxName.Parse(token.Value) is null)
                result.AddError($"--syntax is '{token.Value}'; expected mdx or scriban.");
        });
        Section = AddOption(new Option<string>("--section") { Description = "Use only the part of the template that a comment names, as in {/* section: intro */}.", HelpName = "NAME" });
        Options.Add(Culture);
        PassThrough = AddOption(new Option<string[]>("--pass-through")
        {
            HelpName = "NAME",
            Description = "A function that only the template's usual host has. Here it gives its first argument, which stays editable. Repeatable.",
        });
        PassThrough.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => !TemplateFunction.IsName(token.Value)) is { } token)
                result.AddError($"--pass-through is '{token.Value}'; expected {FunctionNames.One}.");
        });
    }

    protected Argument<string> Template { get; }

    protected Option<string> Syntax { get; }

    protected Option<string> Section { get; }

    protected Option<string[]> PassThrough { get; }

    protected CultureOption Culture { get; } = new();

    /// <summary>Refuses a second <c>-</c> before the first one is waited for.</summary>
    protected static void RefuseInputTwice(params IEnumerable<(string Role, string? Name)> files)
    {
        if (files.Where(file => file.Name == InputFile.StandardInput).ToList() is [var first, var second, ..])
            throw Failures.InputTwice(first.Role, second.Role);
    }

    protected TemplateFile ReadTemplate(ParseResult line, ToolConsole console)
    {
        var argument = line.GetRequiredValue(Template);
        if (BuiltinTemplates.IsNamedBy(argument))
            return TemplateFile.Builtin(argument, Culture.Read(line)).Section(line.GetValue(Section));

        var file = InputFile.Read(argument, console);
        var loader = argument == InputFile.StandardInput ? null : TextFile.LoaderBeside(console.FullPath(argument));
        return new TemplateFile(file, SyntaxName.Parse(line.GetValue(Syntax)), loader, Culture.Read(line), line.GetValue(PassThrough))
            .Section(line.GetValue(Section));
    }
}
