using System.Globalization;

namespace MdTemplates.Messages;

/// <summary>The faults of a template's front matter, its MDX syntax and its components: MDT101 to MDT129.</summary>
internal static class SyntaxMessages
{
    private const string BraceAsText = @"For a brace that is text, write \{.";
    private const string TagAsText = "To write a tag of your site's own, put it in a string, as in {'<Badge />'}.";
    private const int LongestQuote = 60;

    public static Diagnostic BadFrontMatter(string cause, SourceSpan span) =>
        Error("MDT101", $"The front matter is not valid YAML: {cause}. Correct it, or put the value in quotes if it is text.", span);

    public static Diagnostic FrontMatterIsText(SourceSpan span) =>
        Error("MDT102", "The front matter holds a single value; expected lines such as 'title: Hello'. To start the page with a rule, write *** instead of ---.", span);

    public static Diagnostic Unexpected(string found, string expected, SourceSpan span) =>
        Error("MDT103", $"Found {(found.Length == 0 ? "the end of the template" : Quote(found))}; expected {expected}. {BraceAsText}", span);

    public static Diagnostic SiteTag(string tag, SourceSpan span) => Error(
        "MDT103",
        $"Found {Quote(tag)}; expected an expression. If it is your site's own tag, escape each brace: {Quote(tag.Replace("{", @"\{").Replace("}", @"\}"))}.",
        span);

    public static Diagnostic UnclosedBrace(SourceSpan span) =>
        Error("MDT104", $"This {{ is never closed. Add }} after its expression. {BraceAsText}", span);

    public static Diagnostic Unclosed(string construct, string closer, SourceSpan span) =>
        Error("MDT104", $"This {construct} is never closed. Add {closer} at its end.", span);

    public static Diagnostic UnclosedString(char quote, SourceSpan span) =>
        Error("MDT104", $"This string is not closed on its line. Add {quote} at its end, or use backticks for text of several lines.", span);

    public static Diagnostic BadEscape(char letter, SourceSpan span) =>
        Error("MDT105", $@"Found \{letter} without a character code; expected a form such as \xE9, \u00E9 or \u{{1F600}}. For a backslash, write \\.", span);

    /// <summary>The fault for a JavaScript operator that templates lack; null for any other text.</summary>
    public static Diagnostic? OutsideSubset(string found, SourceSpan span) => NotInSubset(found, span, found switch
    {
        "=" => "A template cannot assign; to compare, write ===.",
        "++" or "--" => "A template cannot assign; write n + 1 or n - 1.",
        "|" => "For 'or', write ||; to transform a value, call a method, as in name.toUpperCase().",
        "&" => "For 'and', write &&.",
        "^" => "For a power, write **.",
        ";" => "Braces hold one expression; remove the semicolon.",
        "in" => "To ask whether a field is there, write item.field != null.",
        "instanceof" => "Write Array.isArray(value) or typeof value.",
        _ => null,
    });

    /// <summary>The fault for a word that starts a JavaScript statement; null for any other word.</summary>
    public static Diagnostic? Keyword(string found, SourceSpan span) => NotInSubset(found, span, found switch
    {
        "if" or "switch" => "Write {test ? 'yes' : 'no'} or {test && <>…</>}.",
        "for" or "while" => "Write {items.map(item => <>…</>)}.",
        "function" => "Write an arrow function, as in item => item.name.",
        "const" or "let" or "var" => "Write the expression where it is used, or put its value in the data.",
        "new" or "await" or "async" or "delete" or "void" or "class" or "throw" or "return" => "Compute the value beforehand and put it in the data.",
        _ => null,
    });

    public static Diagnostic RegularExpression(SourceSpan span) =>
        Error("MDT106", "A regular expression is not part of the template language. Use a string, as in name.replaceAll(' ', '-').", span);

    public static Diagnostic FunctionBlock(SourceSpan span) =>
        Error("MDT106", "A function with statements is not part of the template language. Write one expression after =>, and put an object in parentheses.", span);

    public static Diagnostic TooDeep(int limit, SourceSpan span) =>
        Error("MDT107", $"This expression is more than {limit} levels deep. Split it into several, each in its own braces.", span);

    public static Diagnostic UnknownFunction(string name, IEnumerable<string> known, SourceSpan span) =>
        Error("MDT108", $"{Quote(name)} is not a function of the template language. {Suggest(name, known)}{CompositionMessages.HostHint(name)}", span);

    public static Diagnostic UnknownMethod(string name, IEnumerable<string> known, SourceSpan span) =>
        Error("MDT109", $"{Quote(name)} is not a method of the template language. {Suggest(name, known)}", span);

    public static Diagnostic UnknownArgument(string function, string expected, SourceSpan span) =>
        Error("MDT110", $"{function} does not take this argument in a template; expected {expected} here. Format the value beforehand and put it in the data.", span);

    public static Diagnostic FunctionExpected(string method, SourceSpan span) =>
        Error("MDT110", $"{method} was given no function; expected an arrow function, as in items.{method}(item => …).", span);

    public static Diagnostic BadParameter(string found, SourceSpan span) =>
        Error("MDT111", $"Found {Quote(found)} as a parameter; expected a name, or names in brackets, as in item, [key, value] or {{ name, url }}.", span);

    public static Diagnostic StrayFunction(SourceSpan span) =>
        Error("MDT112", "Found a function where a value is expected. Give it to a list's method, as in items.map(item => item.name).", span);

    public static Diagnostic StraySpread(SourceSpan span) =>
        Error("MDT112", "Found ... where one value is expected. Use it inside a list, as in [...a, ...b].", span);

    public static Diagnostic MarkupAsValue(SourceSpan span) =>
        Error("MDT112", "Found a fragment or a component where a value is computed. Make it the result of a condition or of the last map, or write a string.", span);

    public static Diagnostic MisplacedText(SourceSpan span) =>
        Error("MDT113", "text(…) takes one value and must be the last step, as in text(name.toUpperCase()). Move it outwards.", span);

    public static Diagnostic HtmlInExpression(string tag, SourceSpan span) =>
        Error("MDT114", $"Found the HTML tag <{tag}> where a value is expected. Put it in a fragment: <><{tag}>…</{tag}></>.", span);

    public static Diagnostic MalformedTag(string name, SourceSpan span) =>
        Error("MDT115", $"The tag <{name}> is malformed here; expected name=\"text\", name={{value}} or />. For a < that is text, write \\<. {TagAsText}",
            span);

    public static Diagnostic RepeatedAttribute(string name, string attribute, SourceSpan span) =>
        Error("MDT115", $"<{name}> has the attribute '{attribute}' twice. Remove one.", span);

    public static Diagnostic LeftOpen(string name, SourceSpan span) =>
        Error("MDT116", $"<{name}> is left open. Add </{name}> after its children, or write <{name} … />, or \\<{name}> if it is text. {TagAsText}", span);

    public static Diagnostic TakesNoChildren(string name, SourceSpan span) =>
        Error("MDT116",
            $"{name} is given children, which only a partial or a component of your own can take. Import or register it, or remove them. {TagAsText}", span);

    public static Diagnostic ModuleLine(string keyword, SourceSpan span) => Error(
        "MDT117",
        keyword == "import"
            ? "A template can import only a partial, on a line of its own, as in import Part from './part.mdx'. Components need no import. "
                + "To write an import for your site, start its line with {'import'}."
            : "A template can export only a constant or a layout, each on lines of its own, as in export const size = 3 or export default Layout.",
        span);

    public static Diagnostic Redeclared(string name, SourceSpan span) =>
        Error("MDT123", $"'{name}' is declared twice in this file. Remove or rename one.", span);

    public static Diagnostic LayoutNotImported(string name, SourceSpan span) =>
        Error("MDT124", $"The layout {name} is not imported. Add import {name} from './layout.mdx'.", span);

    public static Diagnostic OpenColumnsInChildren(string name, SourceSpan span) =>
        Error("MDT125", $"{name} gets its children as text, where a component cannot find its columns in the data. Give that component columns.", span);

    public static Diagnostic WrongReceiver(string expression, string kind, string method, SourceSpan span) =>
        Error("MDT121", $"{Quote(expression)} calls {method} on {kind}, which has no such method. Correct the data or the expression.", span);

    public static Diagnostic TooLarge(string expression, int limit, SourceSpan span) =>
        Error("MDT122", $"{Quote(expression)} builds a value that is nested too deeply or has more than {limit.ToString("N0", CultureInfo.InvariantCulture)} characters or items. Check the counts that it is given.", span);

    private static Diagnostic? NotInSubset(string found, SourceSpan span, string? fix) =>
        fix is null ? null : Error("MDT106", $"'{found}' is not part of the template language. {fix}", span);

    private static string Suggest(string name, IEnumerable<string> known) =>
        known.Where(other => other.Contains(name, StringComparison.OrdinalIgnoreCase) || (name.Length > 2 && other.StartsWith(name[..^1], StringComparison.OrdinalIgnoreCase)))
            .MinBy(other => other.Length) is { } near
            ? $"Write {near} if that is meant, or compute the value beforehand and put it in the data."
            : "Compute the value beforehand and put it in the data.";

    private static string Quote(string source)
    {
        var line = new string([.. source.TakeWhile(c => c != '\n').Take(LongestQuote).Select(c => char.IsControl(c) ? '\uFFFD' : c)]);
        return $"'{line}{(line.Length < source.Length ? "…" : "")}'";
    }

    private static Diagnostic Error(string code, string message, SourceSpan span) => new(code, DiagnosticSeverity.Error, message, span);
}
