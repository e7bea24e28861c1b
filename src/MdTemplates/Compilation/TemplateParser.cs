using MdTemplates.Components;
using MdTemplates.Documents;
using MdTemplates.Messages;
using MdTemplates.Syntax;
using MdTemplates.Syntax.Composition;
using MdTemplates.Syntax.Mdx;
using MdTemplates.Syntax.Scriban;

namespace MdTemplates.Compilation;

/// <summary>Turns a template, with all that it includes, into one compiled tree.</summary>
internal static class TemplateParser
{
    /// <exception cref="TemplateException">The template has errors.</exception>
    public static (CompiledTemplate Template, List<Diagnostic> Warnings) Parse(string text, TemplateOptions options, Unrolling? unrolling = null)
    {
        var (tree, components, warnings) = Lower(text, options, unrolling ?? Unrolling.WithoutData());
        return (Compile(tree, components), warnings);
    }

    /// <exception cref="TemplateException">The template has errors.</exception>
    public static (TemplateTree Tree, ComponentCatalog Components, List<Diagnostic> Warnings) Lower(string text, TemplateOptions options, Unrolling unrolling)
    {
        var composer = new Composer(options) { Unrolling = unrolling };
        composer.Spend(text.Length, SourceSpan.Top);
        text = TemplateText.Normalize(text);
        if (TemplateText.Conflict(text) is { } conflict)
        {
            throw new TemplateException(conflict);
        }

        List<Diagnostic> found = [];
        var components = new ComponentCatalog(options.Components ?? []);
        var tree = options.Syntax == TemplateSyntax.Scriban
            ? ScribanParser.Parse(text, components, found, composer)
            : MdxParser.Parse(text, components, found, composer);
        found.AddRange(HardSpaces.Warnings(text));
        found.AddRange(OpenColumnsInText(tree.Nodes, components.OpenColumns));
        found.AddRange(unrolling.Endless(tree.Nodes));
        tree = tree with
        {
            Files = composer.Texts,
            Functions = [.. composer.Functions.Keys, .. composer.Called],
            Called = composer.Called,
            HasStops = unrolling.HasStops,
            Limits = options.Limits,
            Culture = options.TypedIn ?? options.Culture,
            UsesCulture = composer.UsesCulture,
        };
        return found.Exists(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            ? throw new TemplateException([.. found.OrderBy(diagnostic => diagnostic.File, StringComparer.Ordinal).ThenBy(diagnostic => diagnostic.Span.Start)])
            : (tree, components, found);
    }

    /// <exception cref="TemplateException">There is no such section.</exception>
    public static CompiledTemplate Section(CompiledTemplate whole, string name) => Compile(whole.Tree.SectionNamed(name), whole.Catalog!);

    /// <summary>The options, with what a template file's name and folder imply.</summary>
    public static TemplateOptions ForFile(string path, TemplateOptions options) =>
        options with { Syntax = options.Syntax ?? TemplateText.SyntaxOf(path), Loader = options.Loader ?? FolderLoader.Beside(path) };

    /// <summary>A tree keeps the components that it shows, of all that were expanded for the page and its sections.</summary>
    private static CompiledTemplate Compile(TemplateTree tree, ComponentCatalog components)
    {
        var nodes = Node.Flatten(tree.Nodes).ToList();
        var (places, items) = (nodes.Select(node => node.Span).ToHashSet(), nodes.OfType<LoopNode>().Select(loop => loop.Source.Item).ToHashSet());
        return CompiledTemplate.Compile(tree) with
        {
            Catalog = components,
            Entities = [.. components.Entities.Where(use => places.Contains(use.Span))],
            OpenColumns = [.. components.OpenColumns.Where(columns => items.Contains(columns.Item))],
        };
    }

    private static IEnumerable<Diagnostic> OpenColumnsInText(IEnumerable<Node> nodes, List<OpenColumns> open) =>
        Node.Flatten(nodes).OfType<ComponentNode>().SelectMany(component =>
        {
            var children = (component.Attributes.GetValueOrDefault(Wrapper.Children) as ChildrenText)?.Nodes ?? [];
            return Node.Flatten(children).OfType<LoopNode>().Where(loop => open.Exists(columns => columns.Item == loop.Source.Item))
                .Select(loop => SyntaxMessages.OpenColumnsInChildren(component.Component.Name, loop.Span))
                .Concat(OpenColumnsInText(children, open));
        });
}
