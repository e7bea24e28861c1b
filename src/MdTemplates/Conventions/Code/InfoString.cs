using System.Text.RegularExpressions;
using MdTemplates.Conventions.Reading;

namespace MdTemplates.Conventions.Code;

/// <summary>Reads the language and the attributes that follow an opening fence.</summary>
internal static class InfoString
{
    private static readonly Regex Language = new(@"\A(?>[^\s{=]+)(?!=)");
    private static readonly Regex Attribute = new("""(?<name>[^\s{}=,][^\s{}=]*)(?:=(?:"(?<value>[^"]*)"|'(?<value>[^']*)'|\{(?<value>[^{}]*)\}|(?<value>[^\s{}]*)))?""");

    public static CodeBlock Read(MarkdownBlock code)
    {
        var language = Language.Match(code.Info);
        var found = Attribute.Matches(code.Info, language.Length);
        var names = KeyNames.Unique([.. found.Select(attribute => attribute.Groups["name"].Value)]);
        var attributes = names.Zip(found, (name, attribute) => (name, attribute.Groups["value"] is { Success: true } value ? value.Value : null)).ToDictionary();
        return new CodeBlock(language.Success ? language.Value : null, attributes.AsReadOnly(), code.Text, code.Span);
    }
}
