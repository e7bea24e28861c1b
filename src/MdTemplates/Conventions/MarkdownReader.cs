using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using MdTemplates.Conventions.Blocks;
using MdTemplates.Conventions.Code;
using MdTemplates.Conventions.Reading;
using MdTemplates.Typing;

namespace MdTemplates.Conventions;

/// <summary>
/// Reads the tables, lists, pairs, sections and code of any Markdown, with no template. No text makes it throw.
/// It is immutable, and each call returns JSON nodes of its own.
/// </summary>
public sealed class MarkdownReader
{
    private readonly BlockTree tree;
    private readonly ValueReader values;
    private readonly ReaderOptions options;

    private MarkdownReader(BlockTree tree, ReaderOptions options)
    {
        (this.tree, this.options) = (tree, options);
        values = new ValueReader(tree.Document, options);
    }

    /// <summary>The blocks at the top level, in order.</summary>
    public IReadOnlyList<MarkdownBlock> Blocks => tree.Blocks;

    /// <summary>What could not be read as it seems to be meant. An error says that nothing was read.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => tree.Diagnostics;

    /// <summary>Reads a document.</summary>
    public static MarkdownReader Parse(string markdown, ReaderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(markdown);
        return new MarkdownReader(BlockTree.Parse(markdown), options ?? new ReaderOptions());
    }

    /// <summary>Writes blocks, whether read, changed or made by hand, as Markdown.</summary>
    /// <param name="blocks">The blocks, in order.</param>
    /// <param name="blankLines">How many blank lines part them; at least 1.</param>
    /// <exception cref="ArgumentException">A block cannot be written, such as a heading of level 7 or a cell outside a row.</exception>
    public static string ToMarkdown(IEnumerable<MarkdownBlock> blocks, int blankLines = 1)
    {
        ArgumentNullException.ThrowIfNull(blocks);
        ArgumentOutOfRangeException.ThrowIfLessThan(blankLines, 1);
        return BlockWriter.Write(blocks, blankLines) is { Length: > 0 } text ? text + "\n" : "";
    }

    /// <summary>Writes the document's blocks as Markdown. Each filter is given a block and its position in <see cref="Blocks"/>.</summary>
    /// <param name="include">Which blocks to write; all if null.</param>
    /// <param name="exclude">Which of those to leave out.</param>
    /// <param name="blankLines">How many blank lines part them; at least 1.</param>
    public string ToMarkdown(Func<MarkdownBlock, int, bool>? include = null, Func<MarkdownBlock, int, bool>? exclude = null, int blankLines = 1) =>
        ToMarkdown(Blocks.Where((block, position) => include?.Invoke(block, position) != false && exclude?.Invoke(block, position) != true), blankLines);

    /// <summary>The front matter's data; null when there is none.</summary>
    public JsonObject? FrontMatter() => tree.FrontMatter();

    /// <summary>Every table, each an array of row objects.</summary>
    public JsonArray Tables() => new([.. tree.All(BlockKind.Table).Select(table => TableRows.Read(table, values))]);

    /// <summary>The row objects of one table, counted from 0; none when there is no such table.</summary>
    public JsonArray Table(int index = 0) => TableAt(index) is { } table ? TableRows.Read(table, values) : [];

    /// <summary>The rows of one table as objects. A cell or a column that does not fit is reported, and the result needs review.</summary>
    [RequiresUnreferencedCode(DataJson.Reflects), RequiresDynamicCode(DataJson.Reflects)]
    public ExtractResult<IReadOnlyList<T>> Rows<T>(int index = 0) => RowsAs<T>(DataJson.InfoOf(typeof(T), options.SerializerOptions), index);

    /// <summary>The rows of one table by the given contract, such as one from a generated context.</summary>
    public ExtractResult<IReadOnlyList<T>> Rows<T>(JsonTypeInfo<T> typeInfo, int index = 0) =>
        RowsAs<T>(typeInfo ?? throw new ArgumentNullException(nameof(typeInfo)), index);

    /// <summary>Every list, each an array. An item is a value, or an object with <c>text</c> and either or both of <c>checked</c> and <c>items</c>.</summary>
    public JsonArray Lists() => new ListReader(values).Lists(Blocks);

    /// <summary>Every item with a checkbox, at any depth, as an object with <c>text</c> and <c>checked</c>.</summary>
    public JsonArray Tasks() => new ListReader(values).Tasks(tree.All(BlockKind.Item));

    /// <summary>The key-value pairs of the front matter, the paragraphs, the items and the definitions, as one object.</summary>
    public JsonObject Pairs() => new PairReader(tree, values, options.Delimiters).Read();

    /// <summary>The Markdown under each heading, keyed by the heading's text.</summary>
    public JsonObject Sections() => SectionReader.Read(tree, options);

    /// <summary>An object with <c>tables</c>, <c>lists</c>, <c>pairs</c> and <c>sections</c>.</summary>
    public JsonObject All() => new() { ["tables"] = Tables(), ["lists"] = Lists(), ["pairs"] = Pairs(), ["sections"] = Sections() };

    /// <summary>A tree keyed by the headings. Other blocks are keyed by kind and number, as in <c>table_1</c>.</summary>
    public JsonObject Outline() => OutlineBuilder.Build(tree, new BlockJson(tree, values));

    /// <summary>For each kind among <see cref="Blocks"/>, its <c>count</c>, <c>positions</c> and <c>variants</c>.</summary>
    public JsonObject Inventory() => BlockInventory.Of(Blocks);

    /// <summary>Every code block, also in lists and quotes.</summary>
    public IReadOnlyList<CodeBlock> CodeBlocks() => [.. tree.All(BlockKind.Code).Select(InfoString.Read)];

    /// <summary>Calls the handler for each code block of a language, in any letter case, and returns this reader.</summary>
    public MarkdownReader HandleCode(string language, Action<CodeBlock> handler)
    {
        ArgumentNullException.ThrowIfNull(language);
        ArgumentNullException.ThrowIfNull(handler);
        CodeIn(language).ForEach(handler);
        return this;
    }

    /// <summary>Every Mermaid diagram.</summary>
    public IReadOnlyList<Diagram> Diagrams() => CodeIn("mermaid").ConvertAll(MermaidReader.Read);

    /// <summary>The import and export statements that stand in the document as they do in MDX.</summary>
    public IReadOnlyList<ModuleStatement> ImportsAndExports() => [.. Blocks.SelectMany(block => StatementReader.Read(block, tree.Document))];

    internal JsonArray BlocksToJson() => new BlockJson(tree, values).Of(Blocks);

    private List<CodeBlock> CodeIn(string language) => [.. CodeBlocks().Where(code => language.Equals(code.Language, StringComparison.OrdinalIgnoreCase))];

    private MarkdownBlock? TableAt(int index) => tree.All(BlockKind.Table).ElementAtOrDefault(index);

    private ExtractResult<IReadOnlyList<T>> RowsAs<T>(JsonTypeInfo info, int index) => TableAt(index) is { } table
        ? new TypedRows(ClrType.Of(info), values).Read<T>(table)
        : new([], new Findings([], [], [], [.. Diagnostics, ReaderMessages.NoTable(index)]));
}
