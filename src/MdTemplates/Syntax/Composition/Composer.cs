using System.Runtime.CompilerServices;
using MdTemplates.Messages;
using MdTemplates.Syntax.Functions;

namespace MdTemplates.Syntax.Composition;

/// <summary>What both front ends may draw into one template: files and functions, up to a bound.</summary>
internal sealed class Composer(TemplateOptions options)
{
    private const int MostLevels = 48;

    private readonly Dictionary<string, string> texts = [];
    private long spent;
    private int uses;
    private int level;

    public TemplateOptions Options => options;

    /// <summary>The files read so far, by path.</summary>
    public IReadOnlyDictionary<string, string> Texts => texts;

    public IReadOnlyDictionary<string, TemplateFunction> Functions { get; } =
        (options.Functions ?? []).GroupBy(function => function.Name).ToDictionary(same => same.Key, same => same.Last());

    public Unrolling Unrolling { get; init; } = Unrolling.WithoutData();

    /// <summary>The names of the <see cref="DataFunctions"/> that the template calls.</summary>
    public HashSet<string> Called { get; } = [];

    /// <summary>Whether the template calls a function that writes in the options' culture.</summary>
    public bool UsesCulture { get => field || Called.Any(name => DataFunctions.KindOf(name) is not null); set; }

    /// <summary>Whether the template may follow references, and so meet one value again.</summary>
    public bool MayResolve => texts.Values.Any(text => text.Contains(DataFunctions.Resolve, StringComparison.Ordinal));

    /// <summary>Whether the name is that of one of the <see cref="DataFunctions"/>, which is then noted as called.</summary>
    public bool Calls(string? name)
    {
        var isBuiltIn = name is not null && DataFunctions.Names.Contains(name) && !Functions.ContainsKey(name);
        Called.UnionWith(isBuiltIn ? [name!] : []);
        return isBuiltIn;
    }

    public bool PassesThrough(string? name) => Functions.GetValueOrDefault(name ?? "")?.IsPassThrough == true;

    /// <summary>The file that <paramref name="user"/> names; null, with a fault, if it cannot be had. Each is read once.</summary>
    public SourceFile? Open(string written, SourceFile user, SourceSpan span, ICollection<Diagnostic> diagnostics)
    {
        var path = user.Resolve(written);
        var fault = path is null ? CompositionMessages.Outside(written, span)
            : IsOtherSyntax(path) ? CompositionMessages.OtherSyntax(path, span)
            : Read(path, span) ?? TemplateText.Conflict(texts[path], path);
        if (fault is null)
        {
            return texts[path!].Length <= options.Limits.MaxTemplateLength
                ? new SourceFile(path, texts[path!], user)
                : throw LimitMessages.LongTemplate(options.Limits, span);
        }

        diagnostics.Add(fault);
        return null;
    }

    /// <summary>Does the work of putting <paramref name="length"/> characters of template in another place.</summary>
    /// <exception cref="TemplateException">The bound is passed, and compiling stops.</exception>
    public T Expand<T>(int length, SourceSpan span, Func<T> work)
    {
        // A few small files that each use the next twice would otherwise fill the memory.
        Spend(length, span);
        if (++uses > options.Limits.MaxIncludes)
        {
            throw LimitMessages.ManyIncludes(options.Limits, span);
        }

        return Nest(span, work);
    }

    /// <summary>Does further work on a use that is counted already.</summary>
    /// <exception cref="TemplateException">Uses nest too deeply.</exception>
    public T Nest<T>(SourceSpan span, Func<T> work)
    {
        if (level == MostLevels || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new TemplateException(CompositionMessages.TooDeep(MostLevels, span));
        }

        level++;
        var result = work();
        level--;
        return result;
    }

    /// <summary>Counts characters towards the template's length.</summary>
    /// <exception cref="TemplateException">The template is now too long.</exception>
    public void Spend(int length, SourceSpan span)
    {
        if ((spent += length) > options.Limits.MaxTemplateLength)
        {
            throw LimitMessages.LongTemplate(options.Limits, span);
        }
    }

    /// <summary>The name of the section that a comment starts; null for any other comment.</summary>
    public string? SectionName(string comment) =>
        options.SectionMarker is { Length: > 0 } marker && comment.Trim() is var words && words.StartsWith(marker, StringComparison.Ordinal)
            ? words[marker.Length..].Trim()
            : null;

    private bool IsOtherSyntax(string path) => options.Syntax == TemplateSyntax.Scriban
        ? path.EndsWith(".mdx", StringComparison.OrdinalIgnoreCase)
        : TemplateText.SyntaxOf(path) == TemplateSyntax.Scriban;

    private Diagnostic? Read(string path, SourceSpan span)
    {
        if (options.Loader is null)
        {
            return CompositionMessages.NoLoader(path, span);
        }

        try
        {
            if (!texts.ContainsKey(path))
            {
                texts[path] = TemplateText.Normalize(options.Loader.Read(path) ?? throw new FileNotFoundException());
            }

            return null;
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return CompositionMessages.Missing(path, span);
        }
        catch (Exception error) when (error is not (OutOfMemoryException or OperationCanceledException))
        {
            return CompositionMessages.Unreadable(path, error.Message, span);
        }
    }
}
