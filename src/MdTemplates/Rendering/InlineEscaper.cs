using System.Buffers;
using MdTemplates.Compilation;
using MdTemplates.Documents;
using MdTemplates.Text;

namespace MdTemplates.Rendering;

/// <summary>Escapes a value inside a paragraph, a heading or a cell, by trying ever stronger spellings in the slot's frame.</summary>
internal static class InlineEscaper
{
    // Emphasis does not open next to any kind of space. This is the word joiner, spelled so that it can be seen and deleted.
    private const string InvisibleLetter = "&#8288;";

    private static readonly SearchValues<char> Marks = SearchValues.Create("*_`[]<\\~\r\n");

    public static string Escape(string text, SlotContext context)
    {
        // Most cells hold a few words, which one search shows to need nothing.
        if (IsWholeCell(context) && text is [> ' ' and <= '~', ..] && !text.AsSpan().ContainsAny('|', '\n', '\r'))
        {
            return text;
        }

        // Spaces at a value's edge show nothing beside other white space, but could add up to a hard break.
        if (string.IsNullOrWhiteSpace(text) && (!context.IsEndExposed || context.IsAtOpenRowEdge))
        {
            text = context.IsAtOpenRowEdge ? Escaper.Filler : "";
        }

        if (text.AsSpan().TrimStart(" \t") is ['\n' or '\r', ..])
        {
            text = text.TrimStart(' ', '\t');
        }

        if (context.Kind != ContextKind.Paragraph)
        {
            text = OneLine(text);
        }

        if (context.Kind == ContextKind.Heading)
        {
            text = WithoutClosingHashes(text);
        }

        return IsSurelySafe(text, context) ? Finish(text, context) : FirstThatFits(text, context);
    }

    private static string FirstThatFits(string text, SlotContext context) =>
        Spellings(text, context).Select(spelling => Finish(spelling, context)).FirstOrDefault(spelling => context.Frame!.Place(spelling) is not null)
        ?? Finish(PlainText.Line(text), context);

    private static bool IsWholeCell(SlotContext context) => context is { Kind: ContextKind.Cell, IsAlone: true, IsEndExposed: false, IsAtOpenRowEdge: false };

    private static bool IsSurelySafe(string text, SlotContext context)
    {
        if (IsWholeCell(context))
        {
            return true;
        }

        return text.Length > 0 && !text.AsSpan().ContainsAny(Marks) && !char.IsWhiteSpace(text[^1])
            && (!context.IsStartExposed || char.IsLetter(text[0]) || (char.IsDigit(text[0]) && !PlainText.StartsLikeItem(text)))
            && (!context.IsEndExposed || char.IsLetterOrDigit(text[^1]));
    }

    private static IEnumerable<string> Spellings(string text, SlotContext context)
    {
        if (!context.HasNeighbours)
        {
            yield return text;
        }

        yield return WithoutLooseMarks(text);
        text = OneLine(text.Trim());
        if (text.Length == 0)
        {
            yield return Escaper.Filler;
            yield return InvisibleLetter;
            yield return $"{Token.WordJoiner}";
            yield break;
        }

        yield return WithoutLooseMarks(text);
        yield return PlainText.WithoutBlockStart(WithoutLooseMarks(text));
        var plain = PlainText.Line(text.Replace(Escaper.LineBreak, "\n"));
        yield return plain;

        // Emphasis in the middle of a word opens and closes only next to a letter.
        yield return $"{Token.WordJoiner}{plain}{Token.WordJoiner}";
    }

    private static string Finish(string text, SlotContext context) =>
        context.InTable ? WithEscapedPipes(text) : Escaper.WithPrefix(text, context.Prefix);

    private static string OneLine(string text) =>
        text.AsSpan().ContainsAny('\n', '\r') ? text.ReplaceLineEnds().Trim().Replace("\n", Escaper.LineBreak) : text;

    // Parsers disagree on "\\|", so a pipe that is already escaped stays as it is, unless it may be in code.
    private static string WithEscapedPipes(string text)
    {
        if (!text.Contains(@"\|", StringComparison.Ordinal) || text.Contains('`'))
        {
            return text.Replace("|", @"\|");
        }

        return string.Concat(text.Select((c, at) => c == '|' && (at - text.AsSpan(0, at).TrimEnd('\\').Length) % 2 == 0 ? @"\|" : $"{c}"));
    }

    private static string WithoutClosingHashes(string text)
    {
        var end = text.AsSpan().TrimEnd();
        var run = end.TrimEnd('#');
        return run.Length < end.Length && (run.IsEmpty || char.IsWhiteSpace(run[^1])) ? text.Insert(run.Length, @"\") : text;
    }

    // Escapes the marks that pair with nothing in the value, and so could pair with something outside it.
    private static string WithoutLooseMarks(string text)
    {
        const string Lead = $"{Skeleton.Placeholder} ";
        if (Document.TryParse(Lead + text) is not { } alone)
        {
            return PlainText.Line(text);
        }

        var loose = SourceText.Prose(alone, alone.All)
            .Where(token => alone.Start(token) >= Lead.Length && IsUnescapedText(alone, token) && !IsInAutoLink(alone, token))
            .Select(token => alone.Start(token) - Lead.Length).ToList();
        var bracketsPair = Brackets.ArePaired(loose.Select(at => text[at]), '[', ']');
        return TextEdit.Apply(text, loose.Where(at => CanPair(text, at, bracketsPair)).Select(at => new TextEdit(at, at, @"\")));
    }

    private static bool IsUnescapedText(Document document, int token) => !Token.IsStructure(document[token]) && document.End(token) - document.Start(token) == 1;

    private static bool IsInAutoLink(Document document, int token) =>
        document.Links(new TokenRange(Math.Max(0, token - Address.LongestPrefix), token + 1))
            .Any(link => link.Tokens.End > token && !Token.IsOpen(document[link.Tokens.Start]));

    private static bool CanPair(string text, int at, bool bracketsPair)
    {
        var (before, after) = (at > 0 ? text[at - 1] : '\0', at + 1 < text.Length ? text[at + 1] : '\0');
        var standsFree = before == ' ' && after == ' ';
        return text[at] switch
        {
            '`' => true,
            '*' => !standsFree,
            '_' => !standsFree && !(char.IsLetterOrDigit(before) && char.IsLetterOrDigit(after)),
            '~' => before == '~' || after == '~',
            '[' or ']' => !bracketsPair,
            '<' => char.IsAsciiLetter(after) || after is '/' or '!' or '?',
            '\\' => after == '\0',
            _ => false,
        };
    }
}
