using System.Text.RegularExpressions;

namespace MdTemplates.Typing;

/// <summary>A schema's <c>pattern</c>. One that backtracks without end is tried in linear time where it can be, and else has no answer.</summary>
internal sealed class SchemaPattern
{
    // Far above what a sound pattern takes, so that a busy machine holds nothing.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    // A sync checks the same value several times.
    private const int MostRemembered = 1000;

    private const string Spaces = @"\t-\r\uFEFF\p{Z}";

    private readonly HashSet<string> tooSlow = [];
    private readonly string source;
    private readonly Regex? usual;
    private Regex? linear;

    public SchemaPattern(string pattern)
    {
        source = Regex.Replace(pattern, @"\\[pP]\{\w+\}|\\.|[\uD800-\uDBFF].|\[(?:\\.|[^\]\\])*\]|\$", InDotNet, RegexOptions.Singleline);
        usual = Compile(RegexOptions.ECMAScript);
    }

    public bool IsReadable => usual is not null;

    /// <summary>Null when that cannot be told.</summary>
    public bool? Matches(string text)
    {
        if (usual is null || tooSlow.Contains(text))
        {
            return null;
        }

        // The linear engine has no ECMAScript mode, and its \d, \w and \b differ outside ASCII.
        bool Agrees() => System.Text.Ascii.IsValid(text) || !Regex.IsMatch(source, @"\\[dwbDWSB]");
        var regex = linear is not null && Agrees() ? linear : usual;
        try
        {
            return regex.IsMatch(text);
        }
        catch (RegexMatchTimeoutException)
        {
            linear ??= Compile(RegexOptions.NonBacktracking);
            if (regex == usual && linear is not null && Agrees())
            {
                return Matches(text);
            }

            if (tooSlow.Count < MostRemembered)
            {
                tooSlow.Add(text);
            }

            return null;
        }
    }

    // .NET's $ also matches before a last line break, its \s is ASCII, and it takes an emoji for two characters.
    private static string InDotNet(Match piece) => piece.Value switch
    {
        "$" => @"\z",
        @"\s" => $"[{Spaces}]",
        @"\S" => $"[^{Spaces}]",
        [var high, _] when char.IsHighSurrogate(high) => $"(?:{piece})",
        var other => Regex.Replace(other, @"\\([pP])\{(\w+)\}|\\.", escape => escape.Groups[2] is { Success: true } name
            ? $@"\{escape.Groups[1]}{{{ShortCategory(name.Value)}}}"
            : escape.Value == @"\s" ? Spaces : escape.Value),
    };

    private static string ShortCategory(string name) => name switch
    {
        "Letter" => "L",
        "Uppercase_Letter" => "Lu",
        "Lowercase_Letter" => "Ll",
        "Mark" => "M",
        "Number" => "N",
        "Decimal_Number" or "digit" => "Nd",
        "Punctuation" or "punct" => "P",
        "Symbol" => "S",
        "Separator" => "Z",
        _ => name,
    };

    private Regex? Compile(RegexOptions engine)
    {
        try
        {
            return new Regex(source, engine | RegexOptions.CultureInvariant, Patience);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
