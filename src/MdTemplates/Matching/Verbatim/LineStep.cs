using System.Buffers;
using System.Text.Json.Nodes;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Rendering;

namespace MdTemplates.Matching.Verbatim;

/// <summary>A value within one line.</summary>
/// <param name="names">Its path.</param>
/// <param name="context">Where it stands.</param>
/// <param name="following">The fixed text after it on its line.</param>
/// <param name="dividers">The texts that part it from other values of its block; holding one would make the division ambiguous.</param>
internal sealed class LineStep(string[] names, SlotContext context, string following, string[] dividers) : TextStep
{
    private static readonly SearchValues<char> Marks = SearchValues.Create("*_`[]<\\~&|\t");

    private readonly bool isWholeCell = context is { Kind: ContextKind.Cell, IsAlone: true };

    /// <summary>At its ends it has nothing that Markdown would drop, such as a space, a break or an entity.</summary>
    public static bool HasPlainEdges(ReadOnlySpan<char> value) =>
        value.Length > 0 && !char.IsWhiteSpace(value[0]) && value[0] is not ('<' or '&' or '\\') && !char.IsWhiteSpace(value[^1]) && value[^1] is not ('>' or ';' or '\\');

    public override bool Read(TextCursor cursor, ref JsonNode? target)
    {
        var rest = cursor.Rest;
        var (length, text) = isWholeCell ? ReadCell(rest) : ReadText(rest);
        if (text is null || cursor.IsAfterBlocks)
        {
            return false;
        }

        cursor.Note(names, length);
        Store(ref target, names, JsonValue.Create(text));
        cursor.At += length;
        return true;
    }

    private (int Length, string? Text) ReadCell(ReadOnlySpan<char> rest)
    {
        var (end, isEscaped) = (0, false);
        while (true)
        {
            var found = rest[end..].IndexOfAny("|\\<\n");
            if (found < 0 || rest[end += found] == '\n' || (rest[end] == '\\' && rest[(end + 1)..] is not [not ('\\' or '\n'), ..]))
            {
                return default;
            }

            if (rest[end] == '|')
            {
                break;
            }

            // An escape other than a pipe's may be one that the renderer would put back.
            if (rest[end] == '\\' && rest[end + 1] != '|' && !char.IsLetterOrDigit(rest[end + 1]))
            {
                return default;
            }

            (end, isEscaped) = (end + (rest[end] == '\\' ? 2 : 1), true);
        }

        var value = rest[..Math.Max(0, end - following.IndexOf('|'))];
        return !HasPlainEdges(value) || SiteSyntax.EndsInWikilink(value) || (value.Length > 2 && !value.ContainsAnyExcept('-', ':'))
            ? default
            : (value.Length, isEscaped ? value.ToString().Replace(@"\|", "|").Replace(Escaper.LineBreak, "\n") : value.ToString());
    }

    private (int Length, string? Text) ReadText(ReadOnlySpan<char> rest)
    {
        var line = rest[..(rest.IndexOf('\n') is >= 0 and var end ? end : rest.Length)];
        var value = line[..(following.Length == 0 ? line.Length : Math.Max(0, line.IndexOf(following)))];
        return HasPlainEdges(value) && IsSafe(value) ? (value.Length, value.ToString()) : default;
    }

    private bool IsSafe(ReadOnlySpan<char> value)
    {
        var startsProse = char.IsLetter(value[0]) || (char.IsDigit(value[0]) && !PlainText.StartsLikeItem(value));
        if (!startsProse || (context.Kind == ContextKind.Heading && value[^1] == '#'))
        {
            return false;
        }

        // A value that has its block to itself may hold markup, which can reach nothing else.
        if (context.IsAlone && context.Kind is ContextKind.Block or ContextKind.Heading)
        {
            return context.Kind == ContextKind.Block || !value.ContainsAny('\\', '<');
        }

        if (value.ContainsAny(Marks) || (context.IsEndExposed && !char.IsLetterOrDigit(value[^1])) || value.Contains("://", StringComparison.Ordinal))
        {
            return false;
        }

        foreach (var divider in dividers)
        {
            if (value.ContainsAnyExceptInRange(' ', '~') || value.Contains("  ", StringComparison.Ordinal) || value.Contains(divider, StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }
        }

        return true;
    }
}
