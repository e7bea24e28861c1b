using System.Text;
using System.Text.Json;
using MdTemplates.Compilation;
using MdTemplates.Data.Yaml;
using MdTemplates.Documents;

namespace MdTemplates.Rendering;

/// <summary>
/// Adapts the template's own marks to the values inside them: a longer fence or code span, quotes around a scalar, double quotes for single ones,
/// no angle brackets around what is no address.
/// </summary>
internal sealed class Enclosures
{
    // By how many marks each enclosure, counted in the order of opening, must grow.
    private readonly Dictionary<int, int> needs = [];
    private bool isSecondPass;
    private int current = -1;
    private int start;
    private bool holdsString;
    private bool holdsLineEnd;

    // The kind of the open enclosure, if it was adapted.
    private ContextKind? adapted;

    /// <summary>The context of a value in the enclosure as it was written.</summary>
    public SlotContext Adapt(SlotContext context) => adapted switch
    {
        ContextKind.FrontMatter => context with { Delimiter = '"' },
        ContextKind.AutoLink => context with { Delimiter = ' ' },
        _ => context,
    };

    /// <summary>Whether the render must be repeated, because it found needs too late to meet them.</summary>
    public bool StartAgain()
    {
        var again = needs.Count > 0 && !isSecondPass;
        (isSecondPass, current) = (true, -1);
        return again;
    }

    /// <summary>Writes fixed text.</summary>
    public void Write(string text, List<Mark>? marks, StringBuilder output)
    {
        if (marks is null)
        {
            Append(text, output);
            return;
        }

        var at = 0;
        for (var i = 0; i < marks.Count; i++)
        {
            Append(text[at..marks[i].Offset], output);
            at = marks[i].Offset;
            Write(marks[i], output);
            at += adapted == ContextKind.AutoLink ? "<".Length : adapted is not null && marks[i].Delimiter == '\'' ? needs[current] : 0;
        }

        Append(text[at..], output);
    }

    /// <summary>Writes the marks before or after a node that is not fixed text.</summary>
    public void WriteEdge(List<Mark>? marks, bool isOpening, StringBuilder output)
    {
        for (var i = 0; i < marks?.Count; i++)
        {
            if (marks[i].IsOpening == isOpening)
            {
                Write(marks[i], output);
                return;
            }
        }
    }

    /// <summary>Notes a value that is about to be written. A computed one's kind is undefined.</summary>
    public void Hold(string text, SlotContext context, JsonValueKind kind)
    {
        if (context.InToml)
        {
            if (context.Delimiter == '\'' && !TomlText.CanBeLiteral(text, context.DelimiterLength))
            {
                needs[current] = context.DelimiterLength;
            }
        }
        else if (context.Kind == ContextKind.FrontMatter)
        {
            holdsString |= IsMeantAsString(text, context, kind);
            holdsLineEnd |= text.Contains('\n');
        }
        else if (context is { Kind: ContextKind.AutoLink, Delimiter: '<' } && !Address.CanBeAutoLink(text))
        {
            needs[current] = 1;
        }
        else if (MarksToAdd(text, context) is > 0 and var extra)
        {
            needs[current] = Math.Max(needs.GetValueOrDefault(current), extra);
        }
    }

    private static bool IsMeantAsString(string text, SlotContext context, JsonValueKind kind) => kind switch
    {
        JsonValueKind.String => true,
        JsonValueKind.Array or JsonValueKind.Object => !context.IsAlone,
        JsonValueKind.Undefined => YamlScalar.Resolve(text)?.GetValueKind() == JsonValueKind.String,
        _ => false,
    };

    // Any backtick could end a code span, but only a run that starts a line could end a fence.
    private static int MarksToAdd(string text, SlotContext context)
    {
        var run = context.DelimiterLength > 0 ? LongestRun(text, context.Delimiter) : 0;
        var couldClose = run > 0 && (context.Kind == ContextKind.CodeSpan || (run >= context.DelimiterLength && StartsLine(text, context)));
        return couldClose ? Math.Max(1, run + 1 - context.DelimiterLength) : 0;
    }

    private static bool StartsLine(string text, SlotContext context) =>
        text.Split('\n', '\r').Any(line => line.TrimStart().StartsWith(new string(context.Delimiter, context.DelimiterLength), StringComparison.Ordinal));

    private static int LongestRun(ReadOnlySpan<char> text, char mark)
    {
        var longest = 0;
        while (text.IndexOf(mark) is >= 0 and var found)
        {
            var rest = text[found..].TrimStart(mark);
            longest = Math.Max(longest, text.Length - found - rest.Length);
            text = rest;
        }

        return longest;
    }

    // The template's own line ends in a scalar fold to spaces, with quotes or without.
    private bool CanStayPlain(string scalar, Mark mark) => !holdsLineEnd && YamlEscaper.CanStayPlain(scalar.Replace('\n', ' '), inFlow: mark.Delimiter != ' ');

    private void Append(string text, StringBuilder output) =>
        output.Append(adapted == ContextKind.FrontMatter ? string.Join('\n', text.Split('\n').Select(YamlScalar.EscapeDoubleQuoted)) : text);

    private void Write(Mark mark, StringBuilder output)
    {
        if (mark.IsOpening)
        {
            (current, start, holdsString, holdsLineEnd) = (current + 1, output.Length, false, false);
        }
        else if (holdsString && !isSecondPass && !CanStayPlain(output.ToString(start, output.Length - start), mark))
        {
            needs[current] = 1;
        }

        if (!isSecondPass || !needs.TryGetValue(current, out var extra))
        {
            return;
        }

        adapted = mark.IsOpening ? mark.Kind : null;
        if (mark.Kind == ContextKind.AutoLink)
        {
            output.Length -= mark.IsOpening ? 0 : ">".Length;
            return;
        }

        if (mark.Delimiter == '\'')
        {
            output.Length -= mark.IsOpening ? 0 : extra;
            output.Append('"', extra);
            return;
        }

        output.Append(mark.Kind switch
        {
            ContextKind.FrontMatter => "\"",
            ContextKind.CodeSpan => mark.IsOpening ? $"{new string('`', extra)} " : $" {new string('`', extra)}",
            _ => new string(mark.Delimiter, extra),
        });
    }
}
