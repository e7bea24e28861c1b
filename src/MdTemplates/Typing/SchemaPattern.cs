using System.Text.RegularExpressions;

namespace MdTemplates.Typing;

/// <summary>A schema's <c>pattern</c>. One that backtracks without end is tried in linear time where it can be, and else has no answer.</summary>
internal sealed class SchemaPattern
{
    // Far above what a sound pattern takes, so that a busy machine holds nothing.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    // A sync checks the same value several times.
    private const int MostRemembered = 1000;

    private readonly HashSet<string> tooSlow = [];
    private readonly string source;
    private readonly Regex? usual;
    private Regex? linear;

    public SchemaPattern(string pattern)
    {
        source = Regex.Replace(pattern, @"\\[pP]\{\w+\}|\\.|\[(?:\\.|[^\]\\])*\]|\$", InDotNet, RegexOptions.Singleline);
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

        // The linear engine has no ECMAScript mode, and its \d, \w, \s and \b differ outside ASCII.
        bool Agrees() => System.Text.Ascii.IsValid(text) || !Regex.IsMatch(source, @"\\[dwsbDWSB]");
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

    // .NET's $ also matches before a last line break, and it knows Unicode's categories only by their short names.
    private static string InDotNet(Match piece) => piece.Value == "$" ? @"\z" : Regex.Replace(piece.Value, @"(?<=\\[pP]\{)\w+(?=\})", name => name.Value switch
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
        var other => other,
    });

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
