using System.Globalization;
using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;

namespace MdTemplates.Typing;

/// <summary>Checks a schema's <c>format</c> by its RFC. The validator asks .NET's parsers, which take a path for a URI and a time with no zone.</summary>
internal static class SchemaFormats
{
    private const string Escape = "%[0-9A-Fa-f]{2}";
    private const string Octet = "(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])";
    private const string Pointer = "(/([^/~]|~[01])*)*";
    private const string Hours = "T([0-9]+H([0-9]+M([0-9]+S)?)?|[0-9]+M([0-9]+S)?|[0-9]+S)";
    private const string Days = "([0-9]+Y([0-9]+M([0-9]+D)?)?|[0-9]+M([0-9]+D)?|[0-9]+D)";
    private const string Variable = $@"([A-Za-z0-9_]|{Escape})(\.?([A-Za-z0-9_]|{Escape}))*(:[1-9][0-9]{{0,3}}|\*)?";
    private const string Label = "[A-Za-z0-9]([A-Za-z0-9-]{0,61}[A-Za-z0-9])?";
    private const int MinutesADay = 24 * 60;

    /// <summary>A format that nobody knows fits every text.</summary>
    public static bool Fits(string format, string text) => format switch
    {
        "date" => IsDate(text),
        "time" => IsTime(text),
        "date-time" => text.Length > 10 && text[10] is 'T' or 't' && IsDate(text[..10]) && IsTime(text[11..]),
        "duration" => Is(text, $"P({Days}({Hours})?|{Hours}|[0-9]+W)"),
        "uri" or "uri-reference" or "iri" or "iri-reference" => IsAddress(text, isInternational: format[0] == 'i', needsScheme: format.Length == 3),
        "uri-template" => Is(text, $@"([^\x00-\x20\x7F""%<>\\^`{{|}}]|{Escape}|\{{[+#./;?&=,!@|]?{Variable}(,{Variable})*\}})*"),
        "email" => IsEmail(text),
        "hostname" => IsHost(text),
        "ipv4" => IsIpv4(text),
        "ipv6" => IsIpv6(text),
        "uuid" => Is(text, "[0-9A-Fa-f]{8}(-[0-9A-Fa-f]{4}){3}-[0-9A-Fa-f]{12}"),
        "json-pointer" => Is(text, Pointer),
        "relative-json-pointer" => Is(text, $"(0|[1-9][0-9]*)(#|{Pointer})"),
        "regex" => new SchemaPattern(text).IsReadable,
        _ => Formats.Get(format)?.Validate(JsonValue.Create(text), out _) ?? true,
    };

    private static Match Whole(string text, string pattern) => Regex.Match(text, $@"\A({pattern})\z", RegexOptions.ExplicitCapture);

    private static bool Is(string text, string pattern) => Whole(text, pattern).Success;

    // The calendar repeats every 400 years, and .NET has no year 0.
    private static bool IsDate(string text) => Is(text, "[0-9]{4}-[0-9]{2}-[0-9]{2}")
        && DateOnly.TryParseExact(text is ['0', '0', '0', '0', .. var rest] ? $"0400{rest}" : text, "yyyy-MM-dd", CultureInfo.InvariantCulture, default, out _);

    private static bool IsTime(string text)
    {
        const string Clock = "([01][0-9]|2[0-3]):[0-5][0-9]";
        var time = Whole(text, $@"{Clock}:([0-5][0-9]|(?<leap>60))(\.[0-9]+)?([Zz]|(?<sign>[-+])(?<offset>{Clock}))");
        if (!time.Groups["leap"].Success)
        {
            return time.Success;
        }

        // A leap second ends a day of UTC.
        static int Minutes(string clock) => clock.Length == 0 ? 0 : (int)TimeSpan.Parse(clock, CultureInfo.InvariantCulture).TotalMinutes;
        var offset = Minutes(time.Groups["offset"].Value) * (time.Groups["sign"].Value == "-" ? -1 : 1);
        return (Minutes(text[..5]) - offset + 1) % MinutesADay == 0;
    }

    private static bool IsAddress(string text, bool isInternational, bool needsScheme)
    {
        var plain = $@"([A-Za-z0-9._~!$&'()*+,;={(isInternational ? @"\u00A0-\uFFEF" : "")}-]|{Escape})";
        var authority = $@"(({plain}|:)*@)?(\[([Vv][0-9A-Fa-f]+\.({plain}|:)+|(?<ip>[^\]]*))\]|{plain}*)(:[0-9]*)?";
        var (path, tail) = ($"({plain}|[:@/])*", $"({plain}|[:@/?])*");

        // Without a scheme, a colon in the first segment would read as the end of one.
        var address = Whole(text, $@"((?<scheme>[A-Za-z][A-Za-z0-9+.-]*):|(?![^/?#]*:))(//{authority}(/{path})?|(?!//){path})(\?{tail})?(#{tail})?");
        return address.Success && (!needsScheme || address.Groups["scheme"].Success) && (address.Groups["ip"] is not { Success: true } ip || IsIpv6(ip.Value));
    }

    private static bool IsEmail(string text)
    {
        const string Atom = "[A-Za-z0-9!#$%&'*+/=?^_`{|}~-]+";
        var mailbox = Whole(text, $@"({Atom}(\.{Atom})*|""([ !#-\[\]-~]|\\[ -~])*"")@(?<host>.+)");
        return mailbox.Groups["host"].Value switch
        {
            ['[', .. var literal, ']'] => literal.StartsWith("IPv6:", StringComparison.OrdinalIgnoreCase) ? IsIpv6(literal[5..]) : IsIpv4(literal),
            var host => IsHost(host),
        };
    }

    private static bool IsHost(string text) => text.Length <= 253 && Is(text, $@"{Label}(\.{Label})*");

    private static bool IsIpv4(string text) => Is(text, $@"{Octet}(\.{Octet}){{3}}");

    private static bool IsIpv6(string text) =>
        Is(text, $@"([0-9A-Fa-f]{{0,4}}:)+([0-9A-Fa-f]{{0,4}}|{Octet}(\.{Octet}){{3}})") && IPAddress.TryParse(text, out _);
}
