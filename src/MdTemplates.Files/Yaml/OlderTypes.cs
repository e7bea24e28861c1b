using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using MdTemplates.Data;
using MdTemplates.Data.Yaml;
using YamlDotNet.Core;

namespace MdTemplates.Files.Yaml;

/// <summary>Keeps the types that readers of YAML 1.1, such as PyYAML and Psych, see where YAML 1.2 sees only strings.</summary>
internal static class OlderTypes
{
    private static readonly Regex Boolean = new(@"^([Yy]es|YES|[Nn]o|NO|[Oo]n|ON|[Oo]ff|OFF|[Tt]rue|TRUE|[Ff]alse|FALSE)\z");

    private static readonly Regex Timestamp = new(
        @"^[0-9]{4}-[0-9]{2}-[0-9]{2}([Tt ]([01]?[0-9]|2[0-3])(:[0-5][0-9]){2}(\.[0-9]+)? ?(Z|[-+]([01]?[0-9]|2[0-3])(:?[0-5][0-9])?)?)?\z");

    // Jekyll writes its zones so. Psych reads that as a time, and stricter readers as text, which must not become a date for them.
    private static readonly Regex ZoneWithoutColon = new(@"[-+][0-9]{3,4}\z");

    // Within each family, every reader takes all spellings for numbers, or none.
    private static readonly Regex[] Numbers =
    [
        new(@"^[-+]?0(_?[0-7])+\z"),
        new(@"^[-+]?[1-9][0-9]*(:[0-5]?[0-9]){1,2}\z"),
        new(@"^[-+]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?\z"),
        new(@"^([-+]?((0|[1-9](_?[0-9])*)(\.[0-9]+)?|0b[01](_?[01])*|\.(inf|Inf|INF))|\.(nan|NaN|NAN))\z"),
    ];

    /// <summary>
    /// The text without quotes, if the model is an unquoted boolean, number or date of YAML 1.1 and the text is another of its kind. Else null.
    /// </summary>
    public static string? Spell(string text, YamlSyntax? model, bool inFlow)
    {
        if (model is not { Style: ScalarStyle.Plain, IsTagged: false, Scalar: { } was } || !JsonText.IsString(YamlScalar.Resolve(was), out _))
        {
            return null;
        }

        if (TruthOf(text) is { } truth && (Boolean.IsMatch(was) || IsLetter(was)))
        {
            return SpellTruth(text, truth, was);
        }

        var staysTime = Timestamp.IsMatch(was) && IsTimestamp(text) && (!ZoneWithoutColon.IsMatch(was) || ZoneWithoutColon.IsMatch(text));
        var isSameKind = staysTime || Array.Exists(Numbers, kind => kind.IsMatch(was) && kind.IsMatch(text));
        return isSameKind && !(inFlow && text.Contains(',')) ? text : null;
    }

    /// <summary>YAML 1.1 takes an exponent only with a sign, and after a point.</summary>
    public static string SpellNumber(string json)
    {
        if (json.AsSpan().IndexOfAny('e', 'E') is not (> 0 and var mark))
        {
            return json;
        }

        return $"{json[..mark]}{(json.Contains('.') ? "" : ".0")}{json[mark]}{(json[mark + 1] is '-' or '+' ? "" : "+")}{json[(mark + 1)..]}";
    }

    /// <summary>A day that the calendar lacks keeps PyYAML from loading the whole file.</summary>
    public static bool IsTimestamp(string text) =>
        Timestamp.IsMatch(text)
        && DateOnly.TryParseExact(text.AsSpan(0, 10), "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _);

    /// <summary>Whether the data that was read is the intended data, but for the texts that <see cref="Spell"/> made booleans or numbers.</summary>
    public static bool ReadsAs(JsonNode? read, JsonNode? intended) => (read, intended) switch
    {
        (JsonArray a, JsonArray b) => a.Count == b.Count && a.Zip(b).All(pair => ReadsAs(pair.First, pair.Second)),
        (JsonObject a, JsonObject b) =>
            a.Count == b.Count && a.All(member => b.TryGetPropertyValue(member.Key, out var other) && ReadsAs(member.Value, other)),
        _ when JsonNode.DeepEquals(read, intended) => true,
        (JsonValue, _) when JsonText.IsString(intended, out var text) => TruthOf(text) is { } truth
            ? truth == TruthOf(read.ToString())
            : read.GetValueKind() == JsonValueKind.Number && JsonNode.DeepEquals(read, YamlScalar.Resolve(text)),
        _ => false,
    };

    private static bool IsLetter(string text) => text is "y" or "Y" or "n" or "N";

    // Readers differ on y and n, so a letter stays a letter and a word a word. Capitals, such as N and NO, may be codes, and stay as typed.
    private static string? SpellTruth(string text, bool truth, string was)
    {
        if (IsLetter(was) ? IsLetter(text) : Boolean.IsMatch(text))
        {
            return text;
        }

        if (!char.IsLower(text[0]) || !char.IsLower(was[0]))
        {
            return null;
        }

        if (IsLetter(was))
        {
            return truth == TruthOf(was) ? null : truth ? "y" : "n";
        }

        return truth ? "yes" : "no";
    }

    private static bool? TruthOf(string text) => text.ToUpperInvariant() switch
    {
        "Y" or "YES" or "ON" or "TRUE" => true,
        "N" or "NO" or "OFF" or "FALSE" => false,
        _ => null,
    };
}
