using MdTemplates.Messages;
using MdTemplates.Syntax.Composition;
using Scriban.Syntax;

namespace MdTemplates.Syntax.Scriban;

/// <summary>One use of a parsed file, with the files that it includes. All are read before any is lowered, because they share their variables.</summary>
internal sealed record ScriptFile(SourceFile File, ScriptSource Source, ScriptPage Page)
{
    /// <summary>The file of each <c>include</c> with a fixed name; null for one that is faulty.</summary>
    public Dictionary<ScriptFunctionCall, ScriptFile?> Includes { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The includes at which a file that includes itself is not written out further.</summary>
    public Dictionary<ScriptFunctionCall, SourceFile> Stops { get; } = new(ReferenceEqualityComparer.Instance);

    public IEnumerable<ScriptPage> Pages => Includes.Values.SelectMany(file => file?.Pages ?? []).Prepend(Page);

    /// <summary>It starts with front matter that is output.</summary>
    public bool WritesFrontMatter => Source.Code.Length == File.Text.Length && TemplateFrontMatter.Length(File.Text) > 0;

    public static ScriptFile? Read(SourceFile file, Composer composer, List<Diagnostic> found)
    {
        var source = new ScriptSource(file.Text, ScribanParser.CodeStart(file.Text), file.Path);
        List<Diagnostic> own = [];
        var page = ScribanParser.ParsePage(source, own);
        found.AddRange(own);
        if (page?.Body is null)
        {
            return null;
        }

        TextPipes.Regroup(page);
        var script = new ScriptFile(file, source, page);
        foreach (var call in page.Walk().OfType<ScriptFunctionCall>().Where(call => call.Parent is ScriptExpressionStatement or ScriptWrapStatement))
        {
            if (call is { Target: ScriptVariableGlobal { Name: "include" }, Arguments: [ScriptLiteral { Value: string path } name, ..] })
            {
                script.Include(call, path, source.Span(name), composer, found);
            }
        }

        return script;
    }

    public ScriptFile? Open(string path, SourceSpan span, Composer composer, List<Diagnostic> found) =>
        composer.Open(path, File, span, found) is { } file ? composer.Expand(file.Text.Length, span, () => Read(file, composer, found)) : null;

    private void Include(ScriptFunctionCall call, string path, SourceSpan span, Composer composer, List<Diagnostic> found)
    {
        Includes[call] = null;
        if (composer.Open(path, File, span, found) is not { } file)
        {
            return;
        }

        if (composer.Unrolling.Use(file, Source.Span(call)) is { } placed)
        {
            Includes[call] = composer.Expand(file.Text.Length, span, () => Read(placed, composer, found));
        }
        else
        {
            Stops[call] = file;
        }
    }

    /// <summary>Arguments are put in place each time the file's code runs, so a value set for one would be lost.</summary>
    public IEnumerable<Diagnostic> AssignmentsTo(Inclusion given) => Page.Walk(node => node is not ScriptFunction)
        .Select(NameFlow.TargetOf)
        .Where(target => given.Find(target.Origin()) is not null || ScriptVariable.Arguments.Equals(target.Origin()))
        .Select(target => ScribanMessages.AssignedArgument(Source.Span(target!)));
}
