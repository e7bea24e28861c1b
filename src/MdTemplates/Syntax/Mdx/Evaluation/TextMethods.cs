using System.Globalization;
using System.Text.RegularExpressions;
using MdTemplates.Syntax.Mdx.Terms;
using static MdTemplates.Syntax.Mdx.Evaluation.JsValue;

namespace MdTemplates.Syntax.Mdx.Evaluation;

/// <summary>The methods of a string.</summary>
internal static class TextMethods
{
    private static readonly Regex Substitution = new(@"\$[$&`']");

    public static IReadOnlyDictionary<string, Func<string, object?[], object?>> All { get; } = new Dictionary<string, Func<string, object?[], object?>>
    {
        ["at"] = (text, a) => Member(text, ToInteger(a.At(0)) is < 0 and var back ? back + text.Length : ToInteger(a.At(0))),
        ["charAt"] = (text, a) => ToContent(Member(text, ToInteger(a.At(0)))),
        ["concat"] = (text, a) => Limits.Join("", a.Select(ToContent).Prepend(text)),
        ["endsWith"] = (text, a) => text[..Clamp(a.At(1), text, text.Length)].EndsWith(ToText(a.At(0)), StringComparison.Ordinal),
        ["includes"] = (text, a) => IndexOf(text, a) >= 0,
        ["indexOf"] = (text, a) => (double)IndexOf(text, a),
        ["lastIndexOf"] = (text, a) => (double)LastIndexOf(text, ToText(a.At(0)), Clamp(a.At(1), text, text.Length)),
        ["localeCompare"] = (text, a) => (double)Math.Sign(CultureInfo.InvariantCulture.CompareInfo.Compare(text, ToText(a.At(0)))),
        ["padEnd"] = (text, a) => text + Padding(text, a),
        ["padStart"] = (text, a) => Padding(text, a) + text,
        ["repeat"] = (text, a) => Fill(text, text.Length * Math.Min(ToInteger(a.At(0)), int.MaxValue)),
        ["replace"] = (text, a) => Limits.Join("", Replace(text, a, most: 1)),
        ["replaceAll"] = (text, a) => Limits.Join("", Replace(text, a, most: int.MaxValue)),
        ["slice"] = (text, a) => ToPosition(a.At(0), text.Length, 0) is var start && ToPosition(a.At(1), text.Length, text.Length) is var end && end > start ? text[start..end] : "",
        ["split"] = (text, a) => Split(text, a.At(0)).Take(a.At(1) is double most and >= 0 and < int.MaxValue ? (int)most : int.MaxValue).ToList<object?>(),
        ["startsWith"] = (text, a) => text.AsSpan(Clamp(a.At(1), text, 0)).StartsWith(ToText(a.At(0))),
        ["substring"] = (text, a) => Between(text, Clamp(a.At(0), text, 0), Clamp(a.At(1), text, text.Length)),
        ["toLowerCase"] = (text, _) => text.ToLowerInvariant(),
        ["toUpperCase"] = (text, _) => text.Replace("ß", "SS").ToUpperInvariant(),
        ["trim"] = (text, _) => text.Trim(),
        ["trimEnd"] = (text, _) => text.TrimEnd(),
        ["trimStart"] = (text, _) => text.TrimStart(),
    };

    private static int Clamp(object? position, string text, int absent) => position is Undefined ? absent : (int)Math.Clamp(ToInteger(position), 0, text.Length);

    private static string Between(string text, int one, int other) => text[Math.Min(one, other)..Math.Max(one, other)];

    private static int IndexOf(string text, object?[] a) => text.IndexOf(ToText(a.At(0)), Clamp(a.At(1), text, 0), StringComparison.Ordinal);

    private static int LastIndexOf(string text, string sought, int from) => text.AsSpan(0, Math.Min(text.Length, from + sought.Length)).LastIndexOf(sought);

    private static string Padding(string text, object?[] a) => Fill(a.At(1) is Undefined ? " " : ToText(a[1]), ToInteger(a.At(0)) - text.Length);

    private static string Fill(string filler, double length) => filler.Length == 0 ? "" : string.Create(Limits.Size(length), filler, static (filled, pattern) =>
    {
        for (var index = 0; index < filled.Length; index++)
        {
            filled[index] = pattern[index % pattern.Length];
        }
    });

    private static IEnumerable<string> Split(string text, object? separator) =>
        separator is Undefined ? [text] : separator is "" ? text.Select(c => c.ToString()) : text.Split(ToText(separator));

    private static IEnumerable<string> Replace(string text, object?[] a, int most)
    {
        var (sought, replacement, done) = (ToText(a.At(0)), ToContent(a.At(1)), 0);
        for (var from = 0; most-- > 0 && from <= text.Length && text.IndexOf(sought, from, StringComparison.Ordinal) is >= 0 and var at; from = at + Math.Max(sought.Length, 1))
        {
            yield return text[done..at];
            done = at + sought.Length;
            yield return Substitution.Replace(replacement, code => code.Value[1] switch { '$' => "$", '&' => sought, '`' => text[..at], _ => text[done..] });
        }

        yield return text[done..];
    }
}
