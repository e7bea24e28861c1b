using System.Text.RegularExpressions;
using MdTemplates.Syntax;
using Tomlyn;
using Tomlyn.Parsing;
using Tomlyn.Syntax;

namespace MdTemplates.Files.Toml;

/// <summary>A TOML text that ends with a line end, and the faults of its grammar.</summary>
internal sealed class TomlSource(string text, string name, int linesAbove, string lineEnd)
{
    /// <summary>As deep as Tomlyn nests brackets.</summary>
    public const int MaxDepth = 64;

    public string Text => text;

    public string Name => name;

    /// <summary>The line end for new lines.</summary>
    public string LineEnd => lineEnd;

    public string Of(TomlNode node) => text[node.Start..node.End];

    /// <summary>Which keys may be defined where is left to <see cref="TomlTree"/>, which has to know it anyway.</summary>
    public DocumentSyntax Parse()
    {
        try
        {
            var document = SyntaxParser.Parse(text, validate: false);
            var first = document.Diagnostics.Where(each => each.Kind == DiagnosticMessageKind.Error).MinBy(PlaceOf);
            return first is null ? document : throw Fault(Cause(first), PlaceOf(first));
        }
        catch (TomlException fault)
        {
            throw Fault(fault.Message, 0);
        }
    }

    public FileException Fault(string cause, int offset) => TomlMessages.Malformed(name, PlaceAt(offset), cause);

    public SourceSpan PlaceAt(int offset)
    {
        var place = new LineMap(text).Span(offset, offset);
        return place with { Line = place.Line + linesAbove };
    }

    // A fault at the end of the text may come without a place.
    private int PlaceOf(DiagnosticMessage fault) =>
        fault.Span.Offset <= 0 && fault.Message.Contains("eof", StringComparison.OrdinalIgnoreCase)
            ? text.Length - 1
            : Math.Clamp(fault.Span.Offset, 0, text.Length - 1);

    // What editors and word processors put into a file is hard to see, so it is named.
    private string Cause(DiagnosticMessage fault)
    {
        var at = PlaceOf(fault);
        if (text.AsSpan(0, Math.Min(text.Length, at + 2)).LastIndexOf('\r') is >= 0 and var end && text.AsSpan(end) is not [_, '\n', ..])
        {
            return "a line ends with a carriage return alone. Save the file with LF or CRLF line ends";
        }

        return text.AsSpan(at) switch
        {
            ['\u00A0' or '\u202F', ..] => "a non-breaking space stands where an ordinary one is needed",
            ['“' or '”' or '„' or '‘' or '’', ..] => "this is a curly quote. Replace it with a straight one",
            ['`', '`', '`', ..] => FileMessages.CodeFence,
            _ => Reworded(fault.Message),
        };
    }

    // The parser's messages name its own kinds of token.
    private static string Reworded(string message)
    {
        var plain = Regex.Replace(message, @" \(token: `\w+`\)|(?<=Unexpected) token( found)?", "").Replace("token `newline`", "the line's end");
        var advice = plain.EndsWith("for a value", StringComparison.Ordinal) ? ". If it is a text, put it in quotes" : "";
        return char.ToLowerInvariant(plain[0]) + plain[1..] + advice;
    }
}
