using System.Globalization;
using MdTemplates.Builtins;
using MdTemplates.Cli.Files;

namespace MdTemplates.Cli.Batch;

/// <summary>The most recently used compiled templates, bounded in number and in total length.</summary>
internal sealed class TemplateCache(int mostTemplates = 256, int mostCharacters = 8_000_000)
{
    private readonly OrderedDictionary<(string Text, TemplateSyntax Syntax, CultureInfo? Culture, string Functions), TemplateFile> oldestFirst = [];
    private long characters;

    public TemplateFile Get(string text, TemplateSyntax syntax, CultureInfo? culture = null, IReadOnlyList<string>? passThrough = null)
    {
        var key = (text, syntax, culture, string.Join(' ', passThrough ?? []));
        if (!oldestFirst.Remove(key, out var template))
        {
            template = BuiltinTemplates.IsNamedBy(text) && !text.Any(char.IsWhiteSpace) && !text.Contains('{')
                ? TemplateFile.Builtin(text, culture)
                : new TemplateFile("template", text, syntax, culture: culture, passThrough: passThrough);
            characters += text.Length;
        }

        oldestFirst.Add(key, template);
        while (oldestFirst.Count > 1 && (oldestFirst.Count > mostTemplates || characters > mostCharacters))
        {
            characters -= oldestFirst.GetAt(0).Key.Text.Length;
            oldestFirst.RemoveAt(0);
        }

        return template;
    }
}
