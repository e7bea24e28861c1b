using System.Text.Json.Nodes;
using MdTemplates.Data.Yaml;
using MdTemplates.Messages;

namespace MdTemplates.Syntax;

/// <summary>The block of YAML between two <c>---</c> lines that a template may start with.</summary>
internal static class TemplateFrontMatter
{
    /// <summary>The block's length with its closing line and that line's break; 0 if the text starts with none.</summary>
    public static int Length(string text)
    {
        for (var start = 0; start < text.Length;)
        {
            var end = text.IndexOf('\n', start) is >= 0 and var lineBreak ? lineBreak + 1 : text.Length;
            var isRule = text.AsSpan(start, end - start).TrimEnd(" \t\r\n") is "---";
            if (start == 0 ? !isRule : isRule)
            {
                return start == 0 ? 0 : end;
            }

            start = end;
        }

        return 0;
    }

    /// <summary>The block's data; null if it is empty or faulty.</summary>
    public static JsonNode? ReadData(string text, int length, ICollection<Diagnostic> diagnostics)
    {
        if (length == 0)
        {
            return null;
        }

        var start = text.IndexOf('\n') + 1;
        var end = text.LastIndexOf('\n', length - 2) + 1;
        try
        {
            var data = YamlReader.Read(text[start..end]);
            if (data is not JsonValue)
            {
                return data;
            }

            diagnostics.Add(SyntaxMessages.FrontMatterIsText(new LineMap(text).Span(start, end)));
        }
        catch (YamlReadException fault)
        {
            var place = Math.Min(start + fault.Offset, end);
            diagnostics.Add(SyntaxMessages.BadFrontMatter(fault.Message, new LineMap(text).Span(place, place)));
        }

        return null;
    }
}
