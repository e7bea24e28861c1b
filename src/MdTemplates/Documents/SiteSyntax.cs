using System.Text.RegularExpressions;

namespace MdTemplates.Documents;

/// <summary>Recognises what site generators add to Markdown. It need not be understood, only kept whole.</summary>
internal static partial class SiteSyntax
{
    public const string DefinitionStart = "\n: ";

    private const int LongestImport = 200;

    // Each is bounded, so that an opening mark with no closing one costs little.
    private const string Tag = @"\{\{(?s:.){0,1000}?\}\}|\{%(?s:.){0,1000}?%\}";
    private const string LinkToTag = @"\[[^\[\]]{1,200}\]\(\{[{%][^()]{1,300}\)";
    private const string Attributes = @"\{(?::| ?[#.][\w-])[^{}\n]{0,200}\}";
    private const string Jsx = @"</?[A-Z][\w.]*(?:\s[^<>]{0,1000})?/?>";
    private const string Wikilink = @"\[\[[^\[\]\n]{1,300}\]\]";
    private const string Math = @"\$\$[^$]{1,2000}\$\$|\$(?=\S)[^$\n]{1,300}(?<=\S)\$(?!\d)";
    private const string Code = @"^[ \t>]*(?<fence>`{3,}|~{3,})[^`\n]*\n(?s:.*?)(?:^[ \t>]*\k<fence>[`~]*[ \t\r]*$|\z)|`[^`\n]{1,300}`";

    // A line that opens an indented body, with that body; or a line that stands alone.
    private const string Indented = @"^[ \t]*(?:!!!|\?\?\?\+?|=== ""|: |\[\^[^\]\s]{1,100}\]:).*(?:\n(?:[ \t\r]*\n)*[ \t]+\S.*)*";
    private const string Statement = @"^[ \t>]*(?::::|\[![A-Za-z]+\]|import .{1,200}['""]|\*\[[^\]\n]{1,100}\]:|--8<--|<<< ).*";

    /// <summary>The stretches of a source that another reader takes literally, such as a tag or a formula, in order. Code has none.</summary>
    public static List<Range> Spans(string source) => Outside(SpanOrCode(), source);

    /// <summary>The lines of a source whose ends and indents matter to another reader, in order. Code has none.</summary>
    public static List<Range> Lines(string source) => Outside(LineOrCode(), source);

    public static bool IsAttributeList(ReadOnlySpan<char> text) => AttributeList().IsMatch(text);

    /// <summary>Whether text starts as a marker, a formula, a tag, an attribute list, a footnote, a definition or an import does.</summary>
    public static bool StartsStatement(ReadOnlySpan<char> line, bool startsBlock) => line switch
    {
        [':', ':' or ' ', ..] or ['!', '!', '!', ..] or ['?', '?', '?', ..] or ['$', '$', ..] or ['{', '%' or '{' or ':', ..] or ['[', '!' or '^', ..] => true,
        ['{', '#' or '.', ..] => true,
        ['<', var name, ..] => char.IsAsciiLetterUpper(name),
        _ => startsBlock && line.StartsWith("import ") && line[..System.Math.Min(line.Length, LongestImport)].ContainsAny('\'', '"'),
    };

    /// <summary>The length of the container's marker that a line starts with, or 0. A title counts if it is in quotes or brackets.</summary>
    public static int ContainerMarker(ReadOnlySpan<char> line) => LengthAtStart(Marker(), line);

    /// <summary>Whether a paragraph's source is a term with its definition below it.</summary>
    public static bool IsDefinitionEntry(ReadOnlySpan<char> paragraph) => paragraph.Contains(DefinitionStart, StringComparison.Ordinal);

    /// <summary>The length of the shortcode, Liquid tag or attribute list that a text starts with, or 0.</summary>
    public static int BracedLength(ReadOnlySpan<char> text) => LengthAtStart(Braced(), text);

    public static bool HasIndentedBody(ReadOnlySpan<char> marker) => marker.TrimStart('\\') is ['!' or '?', ..];

    /// <summary>The length of the closing marker at the end of a paragraph's tokens, or 0.</summary>
    public static int JoinedCloser(ReadOnlySpan<char> tokens) =>
        tokens.EndsWith(":::") && tokens.TrimEnd(':') is [.., ' '] text ? tokens.Length - text.Length : 0;

    /// <summary>Whether a cell ends inside a wikilink, as it does when the bar before the link's text is not escaped.</summary>
    public static bool EndsInWikilink(ReadOnlySpan<char> cell) => cell.LastIndexOf("[[") is >= 0 and var open && !cell[open..].Contains(']');

    private static int LengthAtStart(Regex pattern, ReadOnlySpan<char> text) =>
        pattern.EnumerateMatches(text) is var matches && matches.MoveNext() ? matches.Current.Length : 0;

    private static List<Range> Outside(Regex pattern, string source) =>
        [.. pattern.Matches(source).Where(match => !match.Groups["code"].Success).Select(match => match.Index..(match.Index + match.Length))];

    [GeneratedRegex($"(?<code>{Code})|{LinkToTag}|{Tag}|{Attributes}|{Jsx}|{Wikilink}|{Math}", RegexOptions.Multiline)]
    private static partial Regex SpanOrCode();

    [GeneratedRegex($"(?<code>{Code})|{Indented}|{Statement}", RegexOptions.Multiline)]
    private static partial Regex LineOrCode();

    [GeneratedRegex($@"\A{Attributes}\z")]
    private static partial Regex AttributeList();

    [GeneratedRegex($@"\A(?:{Tag}|{Attributes})")]
    private static partial Regex Braced();

    [GeneratedRegex("""
        \A(?: \\?:{3,} (?:[ ]?[A-Za-z][\w-]* (?:\\?\[[^\]]*\])? (?:\{[^}]*\})?)?
            | \\?(?:!!!|\?\?\?\+?) [ ][A-Za-z][\w-]* (?:[ ]"[^"]*")?
            | \\?\[![A-Za-z]+\\?\][+-]?
          ) (?=\s|\z)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Marker();
}
