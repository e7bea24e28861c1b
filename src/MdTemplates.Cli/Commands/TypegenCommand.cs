using System.CommandLine;
using MdTemplates.Cli.Files;
using MdTemplates.Cli.Printing;
using MdTemplates.Files;
using MdTemplates.Files.Json;
using MdTemplates.Files.LinkedData;
using MdTemplates.Files.LinkedData.Typegen;

namespace MdTemplates.Cli.Commands;

internal sealed class TypegenCommand : ToolCommand
{
    private readonly Argument<string[]> sources = new("SOURCE") { Description = "Folders, files or globs. Without one, the current folder.", Arity = ArgumentArity.ZeroOrMore };
    private readonly Option<string> format;
    private readonly Option<string> space;
    private readonly Option<string> output;

    public TypegenCommand()
        : base("typegen", "Infer C# records or a JSON Schema from documents.", "mdt typegen content --namespace Site -o Content.cs", "mdt typegen 'posts/**/*.md' --format schema")
    {
        Arguments.Add(sources);
        format = AddOption(new Option<string>("--format") { Description = "What to write; csharp unless given." }.AcceptOnlyFromAmong("csharp", "schema"));
        space = AddOption(new Option<string>("--namespace") { HelpName = "N", Description = "The namespace of the records.", DefaultValueFactory = _ => "Documents" });
        output = AddOption(OutputFile.NewOption());
    }

    public override int Run(ParseResult line, ToolConsole console)
    {
        string[] given = line.GetValue(sources) is { Length: > 0 } words ? words : ["."];
        if (Array.Find(given, word => word is "" or ['-', ..]) is { } unknown)
            throw Failures.Usage($"'{unknown}' is no option, folder, file or glob.", "mdt typegen");

        var name = line.GetRequiredValue(space);
        if (!CSharpWriter.IsNamespace(name))
            throw Failures.Usage($"'{name}' is no C# namespace. Write one such as Site.Content.");

        var (catalog, printer, code) = (new TypeCatalog(), new Printer(console), ExitCode.Clean);
        void Try(Action step)
        {
            try
            {
                step();
            }
            catch (FileException fault)
            {
                printer.Diagnostics(fault.File, fault.Diagnostics);
                code = ExitCode.Review;
            }
        }

        List<string> files = [];
        foreach (var source in given)
            Try(() => files.AddRange(DocumentFinder.Find(source, console.Folder)));

        var target = OutputFile.Named(line.GetValue(output), console);
        foreach (var file in files.Distinct())
            Try(() => Add(file, catalog, target, console));

        if (catalog.IsEmpty)
            return code == ExitCode.Clean ? throw LinkedMessages.NoDocuments(string.Join(' ', given)) : ExitCode.Error;

        var text = line.GetValue(format) == "schema" ? JsonPrinter.Print(new SchemaWriter(catalog).Write(), JsonLayout.Indented) : new CSharpWriter(catalog).Write(name);
        if (target is null)
            printer.Output(text);
        else
            target.Write(text);

        return code;
    }

    private static void Add(string file, TypeCatalog catalog, OutputFile? target, ToolConsole console)
    {
        if (target?.IsSameAs(file) != true)
            catalog.Add(new LinkedText(InputFile.Read(file, console).Text, file));
        else if (!IsReplaceable(console.FullPath(file)))
            throw Failures.OutputIsInput(target.Name, "SOURCE");
    }

    // Only an earlier output, or an empty file, may be overwritten.
    private static bool IsReplaceable(string path) => File.ReadAllText(path) is var text && (text.Length == 0 || text.Contains(TypeCatalog.Notice, StringComparison.Ordinal));
}
