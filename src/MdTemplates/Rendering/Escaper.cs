using MdTemplates.Compilation;
using MdTemplates.Documents;

namespace MdTemplates.Rendering;

/// <summary>Spells a value so that it stays in its slot, changing no more than its context needs.</summary>
internal static class Escaper
{
    /// <summary>Stands in for an empty value where nothing at all would break the marks around it; it reads back as empty.</summary>
    public const string Filler = "&nbsp;";

    public const string LineBreak = PlainText.LineBreak;

    public static string Escape(string text, SlotContext context, bool isPlain) => context.Kind switch
    {
        ContextKind.Block => BlockEscaper.Escape(isPlain ? PlainText.Blocks(text) : text, context),
        ContextKind.Paragraph or ContextKind.Heading or ContextKind.Cell => InlineEscaper.Escape(isPlain ? PlainText.Line(text) : text, context),
        ContextKind.FrontMatter when context.InToml => Toml(text, context),
        ContextKind.FrontMatter => YamlEscaper.Escape(text, context),
        _ => context.InTable ? Verbatim(text, context).Replace("|", @"\|") : Verbatim(text, context),
    };

    /// <summary>The text without the white space that its context has no way to show.</summary>
    public static string Showable(string text, SlotContext context) => context switch
    {
        { Kind: ContextKind.Url } => text.Trim(),
        { Kind: ContextKind.AutoLink } => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)),
        { Kind: ContextKind.FrontMatter, IsAlone: false } => text.ReplaceLineEnds().TrimEnd('\n'),
        _ => text,
    };

    /// <summary>Starts each line after the first with the prefix.</summary>
    public static string WithPrefix(string text, string prefix) => prefix.Length == 0 || !text.AsSpan().ContainsAny('\n', '\r')
        ? text
        : string.Join('\n', text.ReplaceLineEnds().Split('\n').Select((line, i) => i == 0 ? line : line.Length == 0 ? prefix.TrimEnd() : prefix + line));

    private static string Verbatim(string text, SlotContext context) => context.Kind switch
    {
        ContextKind.CodeBlock => WithPrefix(text, context.Prefix),
        ContextKind.CodeSpan => OneLine(text).Length == 0 && (context.IsAlone || context.HasNeighbours) ? " " : OneLine(text),
        ContextKind.Info => Backslashed(OneLine(text), '\\').Replace("`", "&#96;"),
        ContextKind.Url when context.Delimiter == '<' => Address.Spell(text, isWhole: false),
        ContextKind.Url when text.Length == 0 && context.IsAlone && context.Frame?.Place("") is null => "<>",
        ContextKind.Url => Address.Spell(text, context.IsAlone),
        ContextKind.AutoLink => context.Delimiter == ' ' ? PlainText.Line(text) : Address.SpellAutoLink(text),
        ContextKind.Title when context.IsAlone && string.IsNullOrWhiteSpace(text) => " ",
        ContextKind.Title => Backslashed(OneLine(text), context.Delimiter == '(' ? ['\\', '(', ')'] : ['\\', context.Delimiter]),
        ContextKind.Html => text.Length == 0 && context.Frame?.Place("") is null ? Filler : Html(text),
        _ => OneLine(text),
    };

    private static string Toml(string text, SlotContext context) => context switch
    {
        { Delimiter: '\'' } => text,
        { Delimiter: ' ', IsAlone: true } => context.InKey ? TomlText.Key(text) : TomlText.Value(text),
        _ => TomlText.Escape(text),
    };

    private static string OneLine(string text) => text.ReplaceLineEnds().Trim('\n').Replace('\n', ' ');

    private static string Backslashed(string text, params char[] marks) =>
        string.Concat(text.Select((c, at) => marks.Contains(c) ? $@"\{c}" : Entities.StartsAt(text, at) ? Entities.Ampersand : $"{c}"));

    private static string Html(string text) => text.ReplaceLineEnds().Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;")
        .Replace("\"", "&quot;").Replace("'", "&#39;").Replace("\n", "&#10;");
}
